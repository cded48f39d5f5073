import {
  AccordionContent,
  AccordionItem,
  AccordionRoot,
  AccordionTrigger,
  DialogContent,
  DialogDescription,
  DialogRoot,
  DialogTitle,
  TabsContent,
  TabsList,
  TabsRoot,
  TabsTrigger,
} from 'reka-ui';
import { vueStack } from '../support/vue';

const components = {
  AccordionContent,
  AccordionItem,
  AccordionRoot,
  AccordionTrigger,
  DialogContent,
  DialogDescription,
  DialogRoot,
  DialogTitle,
  TabsContent,
  TabsList,
  TabsRoot,
  TabsTrigger,
};
const props = ':title="title" :style="{ color }"';

export default vueStack(
  'Reka UI',
  {
    Tabs: `<TabsRoot default-value="a" ${props}><TabsList><TabsTrigger value="a">{{ text }}</TabsTrigger></TabsList><TabsContent value="a" /></TabsRoot>`,
    Accordion: `<AccordionRoot default-value="a" ${props}><AccordionItem value="a"><AccordionTrigger>{{ text }}</AccordionTrigger><AccordionContent /></AccordionItem></AccordionRoot>`,
    Dialog: `<DialogRoot open :modal="false"><DialogContent ${props}><DialogTitle>{{ text }}</DialogTitle><DialogDescription /></DialogContent></DialogRoot>`,
  },
  { components },
);

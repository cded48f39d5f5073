import Checkbox from 'primevue/checkbox';
import PrimeVue from 'primevue/config';
import Fieldset from 'primevue/fieldset';
import Menu from 'primevue/menu';
import Panel from 'primevue/panel';
import { vueStack } from '../support/vue';

export default vueStack(
  'PrimeVue',
  {
    Panel: `<PPanel toggleable :header="text" :title="title" :style="{ color }"><PCheckbox /></PPanel>`,
    Fieldset: `<PFieldset toggleable :legend="text" :title="title" :style="{ color }" />`,
    Menu: `<label :for="id" /><PMenu :model="[{ label: text }]" :title="title" :style="{ color }" />`,
  },
  {
    plugins: [[PrimeVue, { unstyled: true }]],
    components: { PCheckbox: Checkbox, PFieldset: Fieldset, PMenu: Menu, PPanel: Panel },
  },
);

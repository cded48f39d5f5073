import {
  Input,
  ListBox,
  ListBoxItem,
  Label,
  Radio,
  RadioGroup,
  Tab,
  TabList,
  TabPanel,
  Tabs,
  Text,
  TextField,
} from 'react-aria-components';
import { reactStack } from '../support/react';

export default reactStack('React Aria', {
  TextField: ({ text, title, color }) => (
    <TextField data-title={title} style={{ color }}>
      <Label>{text}</Label>
      <Input />
    </TextField>
  ),
  RadioGroup: ({ text, title, color }) => (
    <RadioGroup data-title={title} style={{ color }}>
      <Label>{text}</Label>
      <Radio value="a">A</Radio>
    </RadioGroup>
  ),
  ListBox: ({ text, title, color }) => (
    <ListBox aria-label={title} style={{ color }}>
      <ListBoxItem textValue="a">
        <Text slot="label">{text}</Text>
      </ListBoxItem>
    </ListBox>
  ),
  Tabs: ({ text, title, color }) => (
    <Tabs style={{ color }}>
      <TabList aria-label={title}>
        <Tab id="a">{text}</Tab>
      </TabList>
      <TabPanel id="a" />
    </Tabs>
  ),
});

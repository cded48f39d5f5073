import { Accordion, Dialog, Tabs } from 'radix-ui';
import { reactStack } from '../support/react';

export default reactStack('Radix', {
  Tabs: ({ text, title, color }) => (
    <Tabs.Root defaultValue="a" title={title} style={{ color }}>
      <Tabs.List>
        <Tabs.Trigger value="a">{text}</Tabs.Trigger>
      </Tabs.List>
      <Tabs.Content value="a" forceMount />
    </Tabs.Root>
  ),
  Accordion: ({ text, title, color }) => (
    <Accordion.Root type="single" defaultValue="a" title={title} style={{ color }}>
      <Accordion.Item value="a">
        <Accordion.Trigger>{text}</Accordion.Trigger>
        <Accordion.Content />
      </Accordion.Item>
    </Accordion.Root>
  ),
  Dialog: ({ text, title, color }) => (
    <Dialog.Root open modal={false}>
      <Dialog.Content title={title} style={{ color }}>
        <Dialog.Title>{text}</Dialog.Title>
        <Dialog.Description />
      </Dialog.Content>
    </Dialog.Root>
  ),
});

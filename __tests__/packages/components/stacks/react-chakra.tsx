import { ChakraProvider, Checkbox, defaultSystem, Field, Input, Tabs } from '@chakra-ui/react';
import { reactStack } from '../support/react';

// Its global styles are a thousand variables that jsdom is slow to parse, and no class holds them.
const system = { ...defaultSystem, _global: [] };

export default reactStack(
  'Chakra UI',
  {
    Field: ({ text, title, color }) => (
      <Field.Root title={title} _hover={{ color }}>
        <Field.Label>{text}</Field.Label>
        <Input />
      </Field.Root>
    ),
    Checkbox: ({ text, title, color }) => (
      <Checkbox.Root title={title} color={color}>
        <Checkbox.HiddenInput />
        <Checkbox.Label>{text}</Checkbox.Label>
      </Checkbox.Root>
    ),
    Tabs: ({ text, title, color }) => (
      <Tabs.Root defaultValue="a" title={title} color={{ md: color }}>
        <Tabs.Trigger value="a">{text}</Tabs.Trigger>
        <Tabs.Content value="a" />
      </Tabs.Root>
    ),
  },
  ({ children }) => <ChakraProvider value={system}>{children}</ChakraProvider>,
);

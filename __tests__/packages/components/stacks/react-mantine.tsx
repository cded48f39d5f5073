import { Accordion, Checkbox, Grid, MantineProvider, Select, Tabs, TextInput } from '@mantine/core';
import { reactStack } from '../support/react';

export default reactStack(
  'Mantine',
  {
    TextInput: ({ text, title, color }) => (
      <TextInput label={text} title={title} description="Hint" c={color} />
    ),
    Select: ({ text, title, color }) => (
      <Select
        label={text}
        title={title}
        c={color}
        data={['a']}
        comboboxProps={{ withinPortal: false }}
      />
    ),
    Tabs: ({ text, title, color }) => (
      <Tabs defaultValue="a" title={title} color={color}>
        <Tabs.Tab value="a">{text}</Tabs.Tab>
        <Tabs.Panel value="a">A</Tabs.Panel>
      </Tabs>
    ),
    Accordion: ({ text, title, color }) => (
      <Accordion title={title} c={color}>
        <Accordion.Item value="a">
          <Accordion.Control>{text}</Accordion.Control>
          <Accordion.Panel>A</Accordion.Panel>
        </Accordion.Item>
      </Accordion>
    ),
    Grid: ({ text, title, color }) => (
      <Grid c={{ base: 'blue', md: color }}>
        <Grid.Col span={6}>
          <Checkbox label={text} title={title} />
        </Grid.Col>
      </Grid>
    ),
  },
  MantineProvider,
);

<script>
  import { Collapsible, RadioGroup, Tabs } from 'bits-ui';

  const { name, text, title, color } = $props();
</script>

{#if name === 'Tabs'}
  <Tabs.Root value="a" {title} style={{ color }}>
    <Tabs.List><Tabs.Trigger value="a">{text}</Tabs.Trigger></Tabs.List>
    <Tabs.Content value="a" />
  </Tabs.Root>
{:else}
  <Collapsible.Root {title} style={{ color }}>
    <Collapsible.Trigger>{text}</Collapsible.Trigger>
    <Collapsible.Content><RadioGroup.Root><RadioGroup.Item value="a" /></RadioGroup.Root></Collapsible.Content>
  </Collapsible.Root>
{/if}

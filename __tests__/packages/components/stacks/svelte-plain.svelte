<script>
  const { name, text, title, color } = $props();
  const id = $props.id();
</script>

<p {title} style:color>
  {#if name === 'whole id'}
    <label for={id}>{text}</label><input {id} />
  {:else}
    <label id="{id}-label" for="{id}-mail">{text}</label><input id="{id}-mail" />
  {/if}
</p>

<style>
  p {
    margin: 0;
  }
</style>

import { svelteStack } from '../support/svelte';
import Components from './svelte-bits-ui.svelte';

export default svelteStack('Bits UI', Components, ['Tabs', 'Collapsible']);

import { svelteStack } from '../support/svelte';
import Components from './svelte-plain.svelte';

export default svelteStack('Svelte', Components, ['whole id', 'suffix']);

import { mount, tick, unmount } from 'svelte';
import { defineStack, newContainer } from './stack';

/** One Svelte file holds all the components, and shows the one that `name` asks for. */
export const svelteStack = (libraries, Components, names) =>
  defineStack(
    libraries,
    Object.fromEntries(names.map((name) => [name, name])),
    async (name, ...both) => {
      const element = newContainer();
      const apps = both.map((props) =>
        mount(Components, { target: element, props: { name, ...props } }),
      );
      await tick();
      return {
        element,
        async unmount() {
          await Promise.all(apps.map((app) => unmount(app)));
          element.remove();
        },
      };
    },
  );

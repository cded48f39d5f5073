import { mount } from '@vue/test-utils';
import { h, nextTick, useId } from 'vue';
import { defineStack, newContainer } from './stack';

let apps = 0;

/** Each component is a template, which also has `id` from Vue's `useId`. */
export const vueStack = (libraries, templates, global = {}) =>
  defineStack(libraries, templates, async (template, first, second) => {
    const props = Object.keys(first);
    const component = {
      template,
      props,
      setup: () => ({ id: useId() }),
      __scopeId: 'data-v-7ba5bd90',
    };
    // Vue counts for each app, so its ids move when one more component before these asks for one.
    const Earlier = { setup: () => (Array.from({ length: apps++ }, useId), () => null) };
    const container = newContainer();
    const page = () => h('div', [h(Earlier), h(component, first), h(component, second)]);
    const wrapper = mount({ render: page }, { global, attachTo: container });
    // No timer may run before the snapshot, or it would depend on the speed of the machine.
    for (let round = 0; round < 10; round++) await nextTick();
    return {
      element: wrapper.element,
      subject: wrapper,
      html: () => wrapper.html(),
      unmount() {
        wrapper.unmount();
        container.remove();
      },
    };
  });

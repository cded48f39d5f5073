import { render } from 'lit';
import { defineStack, newContainer } from './stack';

export const litStack = (libraries, templates) =>
  defineStack(libraries, templates, async (template, first, second) => {
    const element = newContainer();
    render([template(first, 0), template(second, 1)], element);
    // An element may update its children once it has rendered.
    for (let round = 0; round < 3; round++) {
      await Promise.all([...element.querySelectorAll('*')].map((inner) => inner.updateComplete));
    }
    return { element, unmount: () => element.remove() };
  });

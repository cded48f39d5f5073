/** What each component is rendered from. It sets `color` in its library's own way of styling. */
export const USUAL = { text: 'Mail', title: 'Where we write to', color: 'red' };
export type Props = typeof USUAL;

const CHANGED_PROPS = {
  text: { text: 'Phone' },
  attribute: { title: 'Where we call' },
  style: { color: 'green' },
};
export type Change = keyof typeof CHANGED_PROPS | 'link';

export interface Mounted {
  /** Holds the component twice: once as asked, and once as usual. */
  element: Element;
  /** What a user of the framework would pass to `expect`, if not the element. */
  subject?: unknown;
  html?(): string;
  unmount(): unknown;
}

const LINKS = ['for', 'aria-labelledby', 'aria-describedby', 'aria-controls', 'clip-path', 'name'];

function elementsIn(node: ParentNode): Element[] {
  return [...node.querySelectorAll('*')].flatMap((element) => [
    element,
    ...(element.shadowRoot ? elementsIn(element.shadowRoot) : []),
  ]);
}

/** Points a label of the first component at what the second's points at. */
function crossLink(element: Element): void {
  for (const name of LINKS) {
    const links = elementsIn(element).filter((link) => link.getAttribute(name));
    const half = links.length / 2;
    const at = links.findIndex(
      (link, index) =>
        index < half && link.getAttribute(name) !== links[index + half]?.getAttribute(name),
    );
    if (at >= 0) return links[at].setAttribute(name, links[at + half].getAttribute(name));
  }
  throw new Error(`No link to cross in ${element.outerHTML}`);
}

/**
 * `await stack.render(name, change?)` renders one of `stack.components` into the document, with one
 * of `stack.changes` planted in it.
 */
export function defineStack<Component>(
  libraries: string,
  components: Record<string, Component>,
  mount: (component: Component, first: Props, second: Props) => Promise<Mounted>,
) {
  return {
    libraries: libraries.split(', '),
    components: Object.keys(components),
    changes: [...Object.keys(CHANGED_PROPS), 'link'],
    async render(name: string, change?: Change) {
      const mounted = await mount(components[name], { ...USUAL, ...CHANGED_PROPS[change] }, USUAL);
      if (change === 'link') crossLink(mounted.element);
      return { subject: mounted.element, html: () => mounted.element.outerHTML, ...mounted };
    },
  };
}

export const newContainer = () => document.body.appendChild(document.createElement('div'));

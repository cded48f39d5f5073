import {
  attributeOf,
  attributesOf,
  childrenOf,
  flavourOf,
  isElement,
  isShadowRoot,
  nameOf,
} from '../core/inspect/markup-tree';
import type { Place } from '../core/rules/place';
import type { Pass } from '../core/rules/rule';
import { classesIn } from './classes/class-list';

/** What else stands in the markup around a place. Each question costs one walk, when first asked. */
export class Survey {
  private readonly answers = new Map<unknown, unknown>();

  private constructor(readonly root: unknown) {}

  /** A shadow root has ids and styles of its own, so it counts as markup of its own. */
  static around(place: Place, pass: Pass): Survey {
    const isInside = ({ link, value }: Place): boolean =>
      link === 'child' ? !(pass.opensShadowRoots && isShadowRoot(value)) : !flavourOf(value);
    let top = place;
    while (top.parent && isInside(top)) top = top.parent;
    return pass.memo(top, () => new Survey(top.value));
  }

  /** The answer to a question of someone else's, worked out once. */
  once<Answer>(question: unknown, answer: () => Answer): Answer {
    if (!this.answers.has(question)) this.answers.set(question, answer());
    return this.answers.get(question) as Answer;
  }

  get elements(): unknown[] {
    return this.once('elements', () => {
      const elements: unknown[] = [];
      const todo = [this.root];
      while (todo.length > 0) {
        const node = todo.pop();
        if (isElement(node)) elements.push(node);
        for (const child of childrenOf(node)) todo.push(child);
      }
      return elements;
    });
  }

  get ids(): Set<string> {
    return this.once('ids', () => new Set(this.valuesOf('id')));
  }

  get classes(): Set<string> {
    return this.once('classes', () => new Set(this.valuesOf('class').flatMap(classesIn)));
  }

  get attributes(): [name: string, value: unknown][] {
    return this.once('attributes', () => this.elements.flatMap(attributesOf));
  }

  /** Whether a class, an attribute's name or a tag matches. */
  hasSign(sign: RegExp): boolean {
    const matches = (name: string): boolean => sign.test(name);
    return this.once(
      sign,
      () =>
        [...this.classes].some(matches) ||
        this.attributes.some(([name]) => matches(name)) ||
        this.elements.map(nameOf).some(matches),
    );
  }

  private valuesOf(attribute: string): string[] {
    return this.elements
      .map((element) => attributeOf(element, attribute))
      .filter((value) => typeof value === 'string');
  }
}

import {
  attributeOf,
  attributesOf,
  childrenOf,
  flavourOf,
  isElement,
  isShadowRoot,
} from '../core/inspect/markup-tree';
import type { Place } from '../core/rules/place';
import type { Pass } from '../core/rules/rule';
import { classesIn } from './classes/class-list';

/** What else stands in the markup around a place. Each question costs one walk, when first asked. */
export class Survey {
  private readonly answers = new Map<unknown, unknown>();

  /** The document or shadow root that a DOM node is in. */
  readonly rootNode: Node | undefined;

  private constructor(readonly root: unknown) {
    this.rootNode = flavourOf(root) === 'dom' ? (root as Partial<Node>).getRootNode?.() : undefined;
  }

  /** A shadow root has ids and styles of its own, so it counts as markup of its own. */
  static around(place: Place, pass: Pass): Survey {
    const known = pass.memo(Survey, () => new Map<Place, Survey>());
    const isInside = ({ link, value }: Place): boolean =>
      link === 'child' ? !(pass.opensShadowRoots && isShadowRoot(value)) : !flavourOf(value);
    const passed: Place[] = [];
    let top = place;
    for (; !known.has(top) && top.parent && isInside(top); top = top.parent)
      passed.push(top.parent);
    const survey = known.get(top) ?? new Survey(top.value);
    known.set(top, survey);
    for (const ancestor of passed) known.set(ancestor, survey);
    return survey;
  }

  /** Works something out once for this markup. `question` is any key for it. */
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

  hasId(id: string): boolean {
    // A document knows its ids without a walk, and as a rule it doesn't have this one.
    const page = this.rootNode as Partial<Document> | undefined;
    return page?.getElementById?.(id) !== null && this.ids.has(id);
  }

  get classes(): Set<string> {
    return this.once('classes', () => new Set(classesIn(this.valuesOf('class').join(' '))));
  }

  get attributes(): [name: string, value: unknown][] {
    return this.once('attributes', () => this.elements.flatMap(attributesOf));
  }

  hasClass(pattern: RegExp): boolean {
    return this.once(pattern, () => [...this.classes].some((name) => pattern.test(name)));
  }

  hasAttribute(pattern: RegExp): boolean {
    return this.once(pattern, () => this.attributes.some(([name]) => pattern.test(name)));
  }

  private valuesOf(attribute: string): string[] {
    return this.elements
      .map((element) => attributeOf(element, attribute))
      .filter((value) => typeof value === 'string');
  }
}

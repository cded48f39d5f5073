import { isStyledNumber } from '../../shapes/classes/style-classes';
import type { StyleShape } from '../../shapes/classes/style-shapes';
import { readSheet, type Sheet, type SheetRule } from './read-sheet';

export type StyleScope = Document | ShadowRoot;

/** A generated class, and every rule that its library wrote for it. */
export interface StyleClass {
  name: string;
  /** What a person called it, and its label. */
  words: { name?: string; label?: string };
  index: StyleIndex;
  sheets: Sheet[];
  rules: SheetRule[];
  /** How many of the index's `definitions` stand before its last rule. */
  position: number;
  /** It names a component, and has the rules that mention no class for styles, such as `& + &`. */
  isComponent: boolean;
}

const sheetsRead = new WeakMap<Element, Sheet>();

function sheetsAmong(
  elements: readonly HTMLStyleElement[],
  libraries: readonly StyleShape[],
): Sheet[] {
  return elements.flatMap((element) => {
    const known = sheetsRead.get(element);
    if (known?.seemsCurrent() && (known.isComplete || known.isCurrent())) return [known];
    for (const library of libraries) {
      const [attribute, value] = library.sheet;
      const mark = element.getAttribute(attribute);
      if (mark === null || !value.test(mark)) continue;
      const sheet = readSheet(element, library, mark);
      sheetsRead.set(element, sheet);
      return [sheet];
    }
    return [];
  });
}

/** Gives a check that no sheet has come or gone since, which costs no walk of the document. */
function watch(scope: StyleScope, last: Element | undefined): () => boolean {
  const { head, styleSheets } = scope as Partial<Document>;
  if (!head || !styleSheets) return () => false;
  const { length } = styleSheets;
  const { lastChild } = head;
  return () =>
    head.lastChild === lastChild &&
    (scope as Document).styleSheets.length === length &&
    (last ?? head).isConnected;
}

/** The generated classes in the sheets of a document or shadow root. */
export class StyleIndex {
  readonly classes = new Map<string, StyleClass>();
  /** For each generated class in the selectors of others, those others. */
  readonly referrers = new Map<string, Set<string>>();
  /** The keyframes, fonts and the like, which declarations use by name. */
  readonly definitions: SheetRule[] = [];
  readonly isEmpty: boolean;
  readonly hasStyledComponents: boolean;
  readonly byTitle = new Map<string | null, Sheet>();
  readonly sheets: Sheet[];
  private readonly growing: Sheet[];
  private readonly hasSameSheets: () => boolean;

  constructor(scope: StyleScope, libraries: readonly StyleShape[]) {
    const elements = Array.from(scope.querySelectorAll('style'));
    const sheets = (this.sheets = sheetsAmong(elements, libraries));
    this.hasSameSheets = watch(scope, elements.at(-1));
    this.isEmpty = sheets.length === 0;
    this.hasStyledComponents = sheets.some(({ library }) => library.followsComponent);
    this.growing = sheets.filter((sheet) => !sheet.isComplete);
    const generated = new Set(
      sheets.flatMap(({ rules }) => rules.flatMap(({ certain }) => certain)),
    );
    let owners: readonly string[] = [];
    for (const sheet of sheets) {
      if (sheet.title) this.byTitle.set(sheet.title, sheet);
      for (const rule of sheet.rules) {
        if (rule.defines !== undefined) this.definitions.push(rule);
        const named = rule.candidates.filter((name) => generated.has(name));
        if (sheet.library.followsComponent) {
          // Its hashes stand in no rules but their own.
          const hasHash = rule.certain.some(isStyledNumber);
          this.add(hasHash ? named : [...named, ...rule.components], rule.components, rule, sheet);
        } else if (named.length > 0) {
          // The rules of a class stand together, after those of any class that they refer to.
          const likely = named.filter((name) => owners.includes(name) || !this.classes.has(name));
          owners = likely.length > 0 ? likely : named;
          this.add(owners, [...named, ...rule.components], rule, sheet);
        }
      }
    }
  }

  /** The complete sheets are too many to check, so each is checked when its class is asked for. */
  seemsCurrent(): boolean {
    return this.hasSameSheets() && this.growing.every((sheet) => sheet.seemsCurrent());
  }

  /** Gives a rule to the classes that it styles, and notes the others that its selector mentions. */
  private add(
    owners: readonly string[],
    mentioned: readonly string[],
    rule: SheetRule,
    sheet: Sheet,
  ): void {
    for (const name of new Set(owners)) {
      const isComponent = rule.components.includes(name) && !sheet.match(name);
      const own: StyleClass = this.classes.get(name) ?? {
        name,
        words: sheet.match(name)?.groups ?? {},
        index: this,
        sheets: [],
        rules: [],
        position: 0,
        isComponent,
      };
      this.classes.set(name, own);
      if (own.sheets.at(-1) !== sheet) own.sheets.push(sheet);
      own.rules.push(rule);
      own.position = this.definitions.length;
      for (const other of mentioned) {
        if (other !== name)
          this.referrers.set(other, (this.referrers.get(other) ?? new Set()).add(name));
      }
    }
  }
}

import type { StyleShape } from '../libraries/shapes';
import { readSheet, type Sheet, type SheetRule } from './read-sheet';

export type StyleScope = Document | ShadowRoot;

/** A generated class, and every rule that its library wrote for it. */
export interface StyleClass {
  name: string;
  index: StyleIndex;
  sheets: Sheet[];
  rules: SheetRule[];
  /** Where its last rule stands among the definitions. */
  position: number;
}

const sheetsRead = new WeakMap<Element, Sheet>();

function sheetsIn(scope: StyleScope, libraries: readonly StyleShape[]): Sheet[] {
  return Array.from(scope.querySelectorAll('style')).flatMap((element) => {
    const known = sheetsRead.get(element);
    if (known?.isCurrent()) return [known];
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

/** Changes when a sheet comes or goes, and costs no walk of the document. */
function signatureOf(scope: StyleScope): unknown[] {
  const { head, styleSheets } = scope as Partial<Document>;
  if (!head || !styleSheets) return [NaN];
  return [
    styleSheets.length,
    styleSheets[styleSheets.length - 1],
    head.childNodes.length,
    head.lastChild,
  ];
}

/** The generated classes in the sheets of a document or shadow root. */
export class StyleIndex {
  readonly classes = new Map<string, StyleClass>();
  /** For each generated class in the selectors of others, those others. */
  readonly referrers = new Map<string, Set<string>>();
  readonly definitions: SheetRule[] = [];
  readonly libraries = new Set<StyleShape>();
  private readonly growing: Sheet[];
  private readonly signature: unknown[];

  constructor(
    private readonly scope: StyleScope,
    libraries: readonly StyleShape[],
  ) {
    const sheets = sheetsIn(scope, libraries);
    this.signature = signatureOf(scope);
    this.growing = sheets.filter((sheet) => !sheet.isComplete);
    const generated = new Set(sheets.flatMap(({ rules }) => rules.flatMap(({ sure }) => sure)));
    let owners: readonly string[] = [];
    for (const sheet of sheets) {
      this.libraries.add(sheet.library);
      for (const rule of sheet.rules) {
        if (rule.defines !== undefined) this.definitions.push(rule);
        const named = rule.candidates.filter((name) => generated.has(name));
        if (named.length > 0) owners = this.add(rule, sheet, named, owners);
      }
    }
  }

  /** The complete sheets are too many to check, so each is checked when its class is asked for. */
  isCurrent(): boolean {
    return (
      signatureOf(this.scope).every((part, index) => part === this.signature[index]) &&
      this.growing.every((sheet) => sheet.isCurrent())
    );
  }

  private add(
    rule: SheetRule,
    sheet: Sheet,
    named: readonly string[],
    lastOwners: readonly string[],
  ): readonly string[] {
    // The rules of a class stand together, after those of any class that they refer to.
    const likely = named.filter((name) => lastOwners.includes(name) || !this.classes.has(name));
    const canRefer = !sheet.library.followsComponent;
    const owners = canRefer && likely.length > 0 ? likely : named;
    for (const name of owners) {
      let own = this.classes.get(name);
      if (!own)
        this.classes.set(name, (own = { name, index: this, sheets: [], rules: [], position: 0 }));
      if (own.sheets.at(-1) !== sheet) own.sheets.push(sheet);
      own.rules.push(rule);
      own.position = this.definitions.length;
      for (const other of canRefer ? [...named, ...rule.components] : rule.components) {
        if (other !== name)
          this.referrers.set(other, (this.referrers.get(other) ?? new Set()).add(name));
      }
    }
    return owners;
  }
}

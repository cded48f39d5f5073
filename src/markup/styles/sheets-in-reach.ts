import { isShadowRoot } from '../../core/inspect/markup-tree';
import { isStyledHash } from '../../shapes/classes/style-classes';
import type { StyleShape } from '../../shapes/classes/style-shapes';
import type { Survey } from '../survey';
import type { Sheet } from './read-sheet';
import { StyleIndex, type StyleClass, type StyleScope } from './style-index';

/** Kept from one snapshot to the next, since a test file may have thousands of sheets. */
const indexes = new WeakMap<StyleScope, StyleIndex>();

function scopesOf(root: unknown, top: unknown): StyleScope[] {
  const global = (globalThis as { document?: Document }).document;
  if (global && top === global) return [global];
  const owner = (root as Partial<Node> | undefined)?.ownerDocument;
  const scopes = new Set([isShadowRoot(top) ? top : undefined, owner, global]);
  return [...scopes].filter((scope): scope is StyleScope => Boolean(scope?.querySelectorAll));
}

/** The libraries' sheets that may style some markup, as they are during one snapshot. */
export class SheetsInReach {
  readonly scopes: StyleScope[];
  private readonly isEmpty: boolean;
  readonly hasStyledComponents: boolean;
  private indexes: StyleIndex[];
  private readonly checked = new Set<Sheet>();
  private isFresh = false;

  constructor(
    { root, rootNode }: Survey,
    private readonly libraries: readonly StyleShape[],
  ) {
    this.scopes = scopesOf(root, rootNode);
    this.indexes = this.scopes.map((scope) => {
      const known = indexes.get(scope);
      return known?.seemsCurrent() ? known : this.read(scope);
    });
    this.isEmpty = this.indexes.every((index) => index.isEmpty);
    this.hasStyledComponents = this.indexes.some((index) => index.hasStyledComponents);
  }

  /** The rules of a class. Reads the sheets again, once a snapshot, if they may be out of date. */
  find(name: string): StyleClass | undefined {
    let found: StyleClass | undefined;
    for (const index of this.indexes) found ??= index.classes.get(name);
    if (this.isFresh) return found;
    if (found ? found.sheets.every((sheet) => this.isUnchanged(sheet)) : this.isTrulyMissing(name))
      return found;
    this.isFresh = true;
    this.indexes = this.scopes.map((scope) => this.read(scope));
    return this.find(name);
  }

  /** Whether the sheets may have anything to say about this class. */
  mayStyle(name: string): boolean {
    return (
      !this.isEmpty &&
      (this.hasStyledComponents ||
        this.find(name) !== undefined ||
        this.nameByTitle(name) !== undefined)
    );
  }

  /** What a person called a generated class that has no rules, if a sheet's title gives it away. */
  nameByTitle(name: string): string | undefined {
    const titled = this.indexes.find((index) => index.byTitle.size > 0);
    return titled?.byTitle.get(name.split('-', 1)[0]!)?.match(name)?.groups?.name;
  }

  /** Whether the selectors of a class in this markup have that one in them. */
  isReferredTo(name: string, survey: Survey): boolean {
    return this.indexes.some(({ referrers }) => {
      for (const other of referrers.get(name) ?? []) if (survey.classes.has(other)) return true;
      return false;
    });
  }

  private isUnchanged(sheet: Sheet): boolean {
    if (!sheet.isComplete || this.checked.has(sheet)) return true;
    this.checked.add(sheet);
    return sheet.seemsCurrent();
  }

  /** The rules of a new class may have taken the place of others, which `seemsCurrent` misses. */
  private isTrulyMissing(name: string): boolean {
    const isHash =
      /^css-[\da-z]{5,7}(?:-|$)/.test(name) || (this.hasStyledComponents && isStyledHash(name));
    if (!isHash) return true;
    this.isFresh = this.indexes.every(({ sheets }) =>
      sheets.every((sheet) => sheet.seemsCurrent() && sheet.isCurrent()),
    );
    return this.isFresh;
  }

  private read(scope: StyleScope): StyleIndex {
    const index = new StyleIndex(scope, this.libraries);
    indexes.set(scope, index);
    return index;
  }
}

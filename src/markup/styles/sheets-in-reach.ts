import type { StyleShape } from '../libraries/shapes';
import { StyleIndex, type StyleClass, type StyleScope } from './style-index';

/** Kept from one snapshot to the next, since a test file may have thousands of sheets. */
const indexes = new WeakMap<StyleScope, StyleIndex>();

function scopesOf(root: unknown): StyleScope[] {
  const node = root as Partial<Node> | undefined;
  const top = node?.getRootNode?.();
  const scopes = [
    top && 'host' in top ? (top as ShadowRoot) : undefined,
    node?.ownerDocument,
    (globalThis as { document?: Document }).document,
  ];
  return [...new Set(scopes)].filter((scope): scope is StyleScope =>
    Boolean(scope?.querySelectorAll),
  );
}

/** The libraries' sheets that may style some markup, as they are during one snapshot. */
export class SheetsInReach {
  readonly scopes: StyleScope[];
  private indexes: StyleIndex[];
  private isFresh = false;

  constructor(
    root: unknown,
    private readonly libraries: readonly StyleShape[],
  ) {
    this.scopes = scopesOf(root);
    this.indexes = this.scopes.map((scope) => {
      const known = indexes.get(scope);
      return known?.isCurrent() ? known : this.read(scope);
    });
  }

  get isEmpty(): boolean {
    return this.indexes.every((index) => index.libraries.size === 0);
  }

  has(isWanted: (library: StyleShape) => unknown): boolean {
    return this.indexes.some((index) => [...index.libraries].some(isWanted));
  }

  find(name: string): StyleClass | undefined {
    for (const index of this.indexes) {
      const found = index.classes.get(name);
      if (!found) continue;
      if (this.isFresh || found.sheets.every((sheet) => !sheet.isComplete || sheet.isCurrent()))
        return found;
      this.isFresh = true;
      this.indexes = this.scopes.map((scope) => this.read(scope));
      return this.find(name);
    }
    return undefined;
  }

  /** What a person called a generated class that has no rules, if a sheet's title gives it away. */
  nameByTitle(name: string): string | undefined {
    const titled = this.indexes.find((index) => index.byTitle.size > 0);
    return titled?.byTitle.get(name.split('-', 1)[0]!)?.match(name)?.groups?.name;
  }

  /** The classes whose selectors have this one in them. */
  referrersOf(name: string): string[] {
    return this.indexes.flatMap((index) => [...(index.referrers.get(name) ?? [])]);
  }

  private read(scope: StyleScope): StyleIndex {
    const index = new StyleIndex(scope, this.libraries);
    indexes.set(scope, index);
    return index;
  }
}

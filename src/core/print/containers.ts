import { entriesOf, HOLE } from '../walk/entries';
import { isObject, type Kind } from '../inspect/kinds';
import { Place } from '../rules/place';
import type { Task } from '../walk/walk';
import { deeper, indented, type Position, type PrintContext, type Printed } from './context';

// `join` copies into one flat string, which is cheap to keep. `+` only links the pieces, which
// keeps a long text from being copied again at every level around it.
const MAX_COPY_LENGTH = 4096;

/** Prints objects, arrays, Maps and Sets while it walks them, so that nothing is copied. */
export class ContainerPrinter {
  /** Each key as printed. Without it, 2,000 records take about a fifth longer. */
  private plainKeys: Map<unknown, { text: string; label: string }> | undefined;

  constructor(private readonly context: PrintContext) {}

  *print(place: Place, kind: Kind, at: Position): Task<Printed> {
    const { context } = this;
    const { pass, config, dialect } = context;
    const inside = deeper(at, config.indent);
    const separator = `,${config.spacingInner}${inside.indentation}`;
    const width = dialect.widthOf(kind);
    const entries = entriesOf(place, kind, pass, place.keepsOrder ? null : config.compareKeys);

    at.refs.push(place.source);
    const parts = [dialect.opening(place.value as object, kind)];
    let size = 0;
    let shown = 0;
    let lastComma = config.min ? '' : ',';
    for (let index = 0; index < entries.length; index++) {
      const entry = entries[index]!;
      if (!pass.keeps(entry)) continue;
      const before = shown === 0 ? config.spacingOuter + inside.indentation : separator;
      if (shown === width) {
        const countRest = (): number => entries.slice(index).filter((e) => pass.keeps(e)).length;
        parts.push(before, dialect.ellipsis(countRest));
        lastComma = '';
        shown++;
        break;
      }
      let label = '';
      if (kind === 'map') label = `${printMapKey(context, entry, inside)} => `;
      else if (entry.link !== 'item') label = this.label(entry.key, inside);
      let text = entry.value === HOLE && !entry.onlyIfFilled ? '' : context.visit(entry, inside);
      if (typeof text === 'object') text = yield text;
      if (text === undefined) continue;
      if (entry.isBlock && label !== '' && text.includes('\n')) {
        label = `${label.trimEnd()}\n${inside.indentation}${config.indent}`;
        text = indented(text, config.indent);
      }
      dialect.count(text, inside.depth);
      parts.push(before, label, text);
      size += text.length;
      shown++;
    }
    at.refs.pop();

    if (shown === 0 && place.onlyIfFilled) return undefined;
    if (shown > 0) parts.push(lastComma, config.spacingOuter, at.indentation);
    parts.push(kind === 'list' ? ']' : '}');
    return size < MAX_COPY_LENGTH ? parts.join('') : parts.reduce((whole, part) => whole + part);
  }

  private label(key: unknown, at: Position): string {
    const { pass, dialect, lineUp } = this.context;
    let known = this.plainKeys?.get(key);
    if (!known) {
      const masked = pass.maskKey(key);
      if (dialect.isBareKey(masked)) return `${masked}: `;
      const isPlain = !lineUp.foreign.some((plugin) => plugin.test(masked));
      const text = isPlain ? dialect.leaf(masked) : this.context.unruled(masked, at);
      known = { text, label: `${text}: ` };
      // A key can come again only in a nested object.
      if (isPlain && masked === key && at.depth > 1) (this.plainKeys ??= new Map()).set(key, known);
    }
    dialect.count(known.text, at.depth);
    return known.label;
  }
}

export function printMapKey(context: PrintContext, entry: Place, at: Position): string {
  const text = isObject(entry.key)
    ? context.print(new Place(entry.parent, 'other', undefined, entry.key), at)
    : context.unruled(context.pass.maskKey(entry.key), at);
  context.dialect.count(text, at.depth);
  return text;
}

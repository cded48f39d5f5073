// Writes serializers that differ only in a key or a pattern as one.
import { isObject } from '../../../core/inspect/kinds';
import { codeOf, type Call } from '../calls';
import type { Remedy } from './remedy';

export interface Merged {
  call: Call;
  parts: Remedy[];
}

/** Up to this many plain `replaceProperty` lines read better than one list. */
const MOST_LINES = 6;
const ORDER = ['mask', 'pattern', 'replace', 'sort'];

type Options = Record<string, unknown>;

/** In the order in which they are suggested. */
export function merge(remedies: Iterable<Remedy>): Merged[] {
  const all = [...remedies];
  const groups = new Map<string, Remedy[]>();
  for (const remedy of ORDER.flatMap((effect) =>
    all.filter(({ traits }) => traits.effect === effect),
  )) {
    const key = groupOf(remedy);
    if (!groups.get(key)?.push(remedy)) groups.set(key, [remedy]);
  }
  return [...groups.values()].flatMap((parts) => {
    const { call } = parts[0]!;
    const isPlain = !isObject(call.args[0]);
    if (parts.length <= (isPlain ? MOST_LINES : 1))
      return parts.map((one) => ({ call: one.call, parts: [one] }));
    const given = parts.map((one) => one.call.args[0]);
    const each = (option: string): unknown[] =>
      given.flatMap((one) => (one as Options)[option] ?? []);
    const option = call.name === 'maskGeneratedIds' ? 'patterns' : 'property';
    return [
      {
        call: {
          ...call,
          args: [isPlain ? given : { ...(given[0] as Options), [option]: each(option) }],
        },
        parts,
      },
    ];
  });
}

function groupOf({ call, code }: Remedy): string {
  const [first] = call.args;
  if (call.name === 'maskGeneratedIds') return call.name;
  if (call.name !== 'replaceProperty') return code;
  if (typeof first === 'string') return call.name;
  return codeOf({
    ...call,
    args: ['property' in (first as object) ? { ...(first as Options), property: 0 } : first],
  });
}

import { removeLines } from '../../../../text/remove-lines';
import { call } from '../../calls';
import type { Noise } from '../../differences';
import { anyNumbers } from '../../patterns/anchors';
import type { Choice } from '../remedy';
import type { Learning } from './learning';

const MOST_LINES = 3;

/** `removeLines` for a few lines that come and go, such as notices. */
export function byLinePatterns({ stored, received }: Noise, { remedies }: Learning): Choice[] {
  const form = (line: string): string => `^${anyNumbers(line)}$`;
  const versions = [stored, ...received].map(({ text }) => text.split('\n'));
  const counts = versions.map((lines) => {
    const own = new Map<string, number>();
    for (const line of lines.map(form)) own.set(line, (own.get(line) ?? 0) + 1);
    return own;
  });
  const [, first, ...others] = counts;
  const forms = [...new Set(counts.slice(1).flatMap((own) => [...own.keys()]))].filter((line) =>
    others.some((own) => own.get(line) !== first!.get(line)),
  );
  const rests = versions.map((lines) =>
    lines.filter((line) => !forms.includes(form(line))).join('\n'),
  );
  const fits =
    forms.length <= MOST_LINES && rests[0] !== '' && rests.every((rest) => rest === rests[0]);
  if (!fits || !forms.every((line) => /\p{L}{2}/u.test(line))) return [];
  return [
    forms.map((line) =>
      remedies.of(call({ removeLines }, new RegExp(line)), { effect: 'pattern' }),
    ),
  ];
}

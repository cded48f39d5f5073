import { hunksOf } from './hunks';
import type { Recorder } from './recorder';

/** Where a line or value stands. */
export interface Setting {
  /** Its key, attribute or element. */
  where: string;
  within: string;
  attribute?: string;
  /** The length of the key that the line starts with, with its colon. */
  keyLength?: number;
}

// The key in `"a":1`, `a: 1` or `a=1` whose value has begun and not ended.
const NEAR_KEY =
  /(\\*"[^"\\]+\\*"(?=:)|(?<=^|[\s;,{(?&"'])[A-Za-z_-][\w-]*)(?::(?![/:])\s*\[?[^,;:=&{}[\]]*|=[^\s,;=&]*)$/;

// A whole entry in a line of JSON or CSS, with the separator that it brings along.
const ENTRY = /^[,;] ?([^\s:]+:.*[^,; ])$|^ ?([^\s:]+:.*[^,; ])[,;] ?$/;

const QUOTE = /\\?["']/g;

/** Records the words that differ between here and these offsets. */
export function recordWords(recorder: Recorder, old: number, now: number, setting: Setting): void {
  if (recorder.skipIfEqual(old, now)) return;
  const [before, after] = recorder.peek(old, now);
  const [oldStart, nowStart] = [recorder.old, recorder.now];
  const context = { before, after, attribute: setting.attribute };
  if (before.replace(QUOTE, '"') === after.replace(QUOTE, '"')) {
    recordQuotes(recorder, [before, after], setting.where || setting.within);
    return void recorder.skipIfEqual(old, now);
  }
  for (const hunk of hunksOf(before, after, setting.keyLength ?? 0)) {
    recorder.skipIfEqual(oldStart + hunk.old[0], nowStart + hunk.now[0]);
    recorder.advance(oldStart + hunk.old[1], nowStart + hunk.now[1], (from, to) => {
      const next = before[hunk.old[1]] ?? '';
      if (/^(Object \{|Array \[)$/.test(from + to + next) && !(from && to)) {
        const edit = { where: '', ...withoutSpacer(from, to) };
        return recorder.add({ kind: 'words', ...edit }, setting.where, context);
      }
      const isAtEnd = next === '' && (from + to).trim() === '';
      // Before a tag it is part of the text, and no mask of line ends would remove it.
      if (isAtEnd && recorder.before[old] === '<') {
        return recorder.add({ kind: 'space', where: 'end of text', from, to }, setting.where);
      }
      const lead = before.slice(Math.max(0, hunk.old[0] - 120), hunk.old[0]);
      const entry =
        from && to
          ? undefined
          : ENTRY.exec(from + to)
              ?.slice(1)
              .join('');
      if (entry) {
        const edit = { where: setting.where, from: from && entry, to: to && entry };
        return recorder.add({ kind: 'words', ...edit }, setting.within, context);
      }
      const { where, within } = placeAfter(lead, from + to, setting);
      const edit = isAtEnd && setting.attribute === undefined ? { where: 'line end' } : { where };
      return recorder.add({ kind: 'words', ...edit, ...withoutSpacer(from, to) }, within, context);
    });
  }
  recorder.skipIfEqual(old, now);
}

/** Another style of quotes is one edit, whatever stands between them. */
function recordQuotes(recorder: Recorder, texts: [string, string], within: string): void {
  const [oldStart, nowStart] = [recorder.old, recorder.now];
  const [old, now] = texts.map((text) => [...text.matchAll(QUOTE)]);
  old!.forEach((a, at) => {
    const b = now![at]!;
    recorder.skipIfEqual(oldStart + a.index, nowStart + b.index);
    recorder.advance(recorder.old + a[0].length, recorder.now + b[0].length, (from, to) =>
      recorder.add({ kind: 'words', where: 'quotes', from, to }, within),
    );
  });
}

/** A word brings one space along, before or after it as its place demands. */
function withoutSpacer(from: string, to: string): { from: string; to: string } {
  if (from && to) return { from, to };
  const trim = (text: string): string =>
    text.trim() && text.startsWith(' ') !== text.endsWith(' ') ? text.replace(/^ | $/, '') : text;
  return { from: trim(from), to: trim(to) };
}

function placeAfter(lead: string, edited: string, { where, within, attribute }: Setting): Setting {
  const key = NEAR_KEY.exec(lead)?.[1]?.replaceAll('\\', '');
  if (key) return { where: attribute === undefined ? key : `${attribute} ${key}`, within };
  if (where) return { where, within };
  const words = /(?:\S+ +){0,2}\S* *$/.exec(lead.slice(-40))![0].replace(/^[\s"+-]+|[\s"]+$/g, '');
  // A number says nothing of what it counts, so the word before it must.
  const name = /\p{L}{3}/u.test(edited) ? undefined : lead.match(/\p{L}[\p{L}_-]+/gu)?.at(-1);
  return name
    ? { where: name, within }
    : { where, within: within || (/\p{L}/u.test(words) ? `${words} …` : '') };
}

import type { Edition } from '../../core/options/edition';
import type { IdShape } from '../../shapes/ids/id-shape';
import { cached } from '../cached';
import type { Survey } from '../survey';
import { isMadeByReact, wordEndsIn } from './react-counters';

/** The generated part of an id, such as `:r5:` in `mail-:r5:-hint`. */
export interface Part {
  text: string;
  start: number;
  /** Parts with one identity get one number. */
  identity: string;
}

const NONE: readonly Part[] = [];

/** One pattern for many. Those that must start the id are tried there alone. */
function anyOf(rows: readonly IdShape[]): RegExp {
  const sources = rows.map(({ generated }) => generated.source);
  const leading = sources.filter((source) => source.startsWith('^')).map((rest) => rest.slice(1));
  const floating = sources.filter((source) => !source.startsWith('^'));
  return new RegExp([`^(?:${leading.join('|') || '(?!)'})`, ...floating].join('|'), 'g');
}

/** The parts of `id` at which `pattern` matches `spelling`, which is of the same length. */
function partsOf(id: string, pattern: RegExp, spelling = id): readonly Part[] {
  pattern.lastIndex = 0;
  let parts: Part[] | undefined;
  for (let match = pattern.exec(spelling); match; match = pattern.exec(spelling)) {
    const text = id.slice(match.index, pattern.lastIndex);
    // The 3 of `label-3` and that of `section-3` come from two counters.
    const identity = /^\d+$/.test(text)
      ? id.slice(0, pattern.lastIndex)
      : text.replaceAll('\\', '');
    (parts ??= []).push({ text, start: match.index, identity });
  }
  return parts ?? NONE;
}

const covers = (parts: readonly Part[], at: number): boolean =>
  parts.some(({ text, start }) => start <= at && at < start + text.length);

/** With a digit in it, the rows take a word for a counter: `radio-red` becomes `radio-re0`. */
const withDigit = (id: string, at: number): string => `${id.slice(0, at)}0${id.slice(at + 1)}`;

/** What some rows match by shape. From edition 3 on, also the words that React has made. */
export class IdPattern {
  private readonly pattern: RegExp;

  constructor(
    rows: readonly IdShape[],
    private readonly edition: Edition,
  ) {
    this.pattern = anyOf(rows);
  }

  /** `words` are the ends of those words that would be parts if they were counters. */
  private readonly read = cached((id) => {
    const parts = partsOf(id, this.pattern);
    const words = (this.edition >= 3 ? wordEndsIn(id) : []).filter(
      (at) => !covers(parts, at) && covers(partsOf(id, this.pattern, withDigit(id, at)), at),
    );
    return { parts, words };
  });

  /** Whether `partsIn` could find any, in some markup. */
  mayMatch(id: string): boolean {
    const { parts, words } = this.read(id);
    return parts.length > 0 || words.length > 0;
  }

  partsIn(id: string, survey: () => Survey): readonly Part[] {
    const { parts, words } = this.read(id);
    if (words.length === 0) return parts;
    const counters = words.filter((at) => isMadeByReact(id.slice(0, at + 1), survey()));
    return partsOf(id, this.pattern, counters.reduce(withDigit, id));
  }
}

import type { Range } from './tag-reader';

const STRING_START = /^(?:(?:"[^"]*"|[\w$]+)(?:: | => ))?"/;

const hasLoneQuote = (line: string): boolean =>
  (line.match(/\\.|"/g) ?? []).filter((found) => found === '"').length % 2 === 1;

/**
 * Finds the printed strings of several lines in a range. Their lines aren't indented with the rest
 * and their quotes aren't escaped, so it goes by the lines that have an odd number of quotes.
 */
export function stringFinder(text: string, range: Range): (line: Range) => Range | undefined {
  let hasEnds = true;
  return ({ start, end }) => {
    if (!hasEnds || (text[end - 1] === ',' && text[end - 2] === '"')) return undefined;
    const line = text.slice(start, end);
    const head = line.includes('"') && STRING_START.exec(line)?.[0];
    if (!head || (line.endsWith('"') && line !== head) || !hasLoneQuote(line)) return undefined;
    for (let at = end; (at = text.indexOf('",\n', at + 1)) >= 0 && at < range.end;) {
      const last = text.slice(text.lastIndexOf('\n', at), at + 1);
      if (hasLoneQuote(last)) return { start: start + head.length, end: at };
    }
    hasEnds = false;
    return undefined;
  };
}

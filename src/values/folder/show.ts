// A folder that has been read, as lines and as data.
import { byCodeUnits } from '../../core/lists';
import { counted } from '../../core/options/counted';
import { Place, rootPlace } from '../../core/rules/place';
import type { Pass } from '../../core/rules/rule';
import { withSigns } from '../bytes/bytes';
import type { Entry, Facts } from './read';

/** The tree, then the text files. `snapsmith diff` finds an edit's file by the `"path":` above it. */
export function drawFolder(entries: Entry[], pass: Pass): string[] {
  const rows: { indent: string; name: string; path: string; entry: Entry }[] = [];
  const addRows = (siblings: Entry[], parent: string, indent: string): void => {
    for (const entry of siblings) {
      const path = pass.maskText(entry.path);
      const name = path.startsWith(parent) ? path.slice(parent.length) : path;
      rows.push({ indent, name, path, entry });
      addRows(entry.children ?? [], `${path}/`, `${indent}  `);
    }
  };
  // All names before any content, so that their numbers ascend in the tree.
  addRows(sorted(entries, pass), '', '  ');

  const tree: string[] = [];
  const texts: string[][] = [];
  for (const { indent, name, path, entry } of rows) {
    const facts = maskedFacts(entry, pass);
    const link = facts.link === undefined ? '' : ` -> ${quotedIfOdd(facts.link)}`;
    const notes = notesOn(facts).join(', ');
    const slash = entry.children ? '/' : '';
    tree.push(indent + quotedIfOdd(name) + slash + link + (notes && ` (${notes})`));
    if (facts.text) texts.push([`  ${JSON.stringify(path)}:`, ...indentedLines(facts.text)]);
  }
  return ['Folder {', ...tree, ...(texts.length > 0 ? [''] : []), ...texts.flat(), '}'];
}

/** Each path with its text, or with its facts if there is more to say. Nothing is masked yet. */
export function folderData(entries: Entry[], pass?: Pass): object {
  const pairsOf = ({ path, facts, children }: Entry): [string, unknown][] => {
    if (children) return children.length > 0 ? children.flatMap(pairsOf) : [[`${path}/`, {}]];
    const isPlainText = facts.text !== undefined && Object.keys(facts).length === 1;
    return [[path, isPlainText ? facts.text : facts]];
  };
  return Object.fromEntries(sorted(entries, pass).flatMap(pairsOf));
}

/** By masked name, then by masked content: a build may have two `index-[HASH].js`. */
function sorted(entries: Entry[], pass: Pass | undefined): Entry[] {
  const nameOf = ({ path }: Entry): string => pass?.previewKey(path) ?? path;
  const contentOf = (entry: Entry): string =>
    JSON.stringify(
      entry.children?.map((child) => [nameOf(child), contentOf(child)]) ??
        pass?.preview(() => maskedFacts(entry, pass)) ??
        entry.facts,
    );
  return entries
    .map((entry) => ({ ...entry, children: entry.children && sorted(entry.children, pass) }))
    .sort((a, b) => byCodeUnits(nameOf(a), nameOf(b)) || byCodeUnits(contentOf(a), contentOf(b)));
}

function maskedFacts({ path, facts }: Entry, pass: Pass): Facts {
  const mask = (text: string | undefined): string | undefined =>
    text && pass.maskText(text, new Place(rootPlace({}), 'key', path, text));
  return { ...facts, text: mask(facts.text), link: mask(facts.link) };
}

/** What the lines of a file don't show. */
function notesOn({ text, encoding, size, digest, executable, special }: Facts): string[] {
  return [
    special && 'special file',
    executable && 'executable',
    digest && `${counted(size!, 'byte')}, ${digest}`,
    encoding,
    text === '' && 'empty',
    text && usesCrlf(text) && 'CRLF',
    text && !text.endsWith('\n') && 'no final newline',
  ].filter((note): note is string => Boolean(note));
}

const usesCrlf = (text: string): boolean => text.includes('\r\n') && !/(?<!\r)\n/.test(text);

function indentedLines(text: string): string[] {
  const lines = text.split(usesCrlf(text) ? '\r\n' : '\n');
  if (lines.at(-1) === '') lines.pop();
  return lines.map((line) => line && `    ${withSigns(line)}`);
}

/** A file named `a (empty)` must not read like an empty file named `a`. */
function quotedIfOdd(name: string): string {
  return /^$|^\s|[\s:]$| \(| -> |["\p{Cc}]/u.test(name) ? JSON.stringify(name) : name;
}

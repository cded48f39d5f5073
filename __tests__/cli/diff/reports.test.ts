import { marked } from 'marked';
import { groupChanges } from '../../../src/cli/compare/group/group-changes';
import { changeLines } from '../../../src/cli/report/change-lines';
import { changesAsJson } from '../../../src/cli/report/changes-json';
import { diffAsMarkdown } from '../../../src/cli/report/diff-markdown';
import { changeAsText, diffAsText } from '../../../src/cli/report/diff-text';
import { displayWidth } from '../../../src/core/print/width';
import { changesOf, styles } from '../compare/support';

const none = { added: [], removed: [], renamed: [] };

function comparisonOf(text: string) {
  const name = { file: `${text}.snap`, name: text };
  const changes = groupChanges([{ ...name, before: 'a', after: `a\n${text}` }]);
  const unreadable = [{ file: text, reason: text }];
  return { changes, added: [name], removed: [name], renamed: [{ ...name, was: name }], unreadable };
}

test('no report passes on what a terminal or a log would obey', () => {
  const comparison = comparisonOf('::error::x ##[error]y\x1b[2J\x9b\u202e\r\x07');
  const text = diffAsText(comparison, { styles });
  const shown = changeAsText(comparison.changes[0]!, { styles });
  for (const report of [text, shown, diffAsMarkdown(comparison), changesAsJson(comparison)]) {
    expect(report).not.toMatch(/(?!\n)[\p{Cc}\p{Cf}]/u);
  }
  expect(text).toContain('\\u{1b}[2J');
  expect(text + shown).not.toMatch(/^\s*::|##\[/m);
});

test('in Markdown, snapshot text and names stay text', () => {
  const text = '````\n</details><img src=x> @someone [a](b) #1\n~~~\n```';
  const page = marked.parse(diffAsMarkdown(comparisonOf(text))) as string;
  expect(page).toContain('&lt;img src=x&gt; @someone');
  expect(page.replace(/<pre>[^]*?<\/pre>/g, '')).not.toMatch(/img|someone|href/);
});

test('Markdown fits a comment, keeps the rarest change, and says what it cut', () => {
  const pairs = Array.from(
    { length: 1500 },
    (_, at) => ['a', `a\n${'界'.repeat(40)} ${at >> 1}`] as const,
  );
  const changes = changesOf(...pairs, ['n: 1', 'n: 2']);
  const added = Array.from({ length: 5000 }, (_, at) => ({ file: 'b.snap', name: `new ${at}` }));
  const markdown = diffAsMarkdown({ ...none, changes, added });
  expect(Buffer.byteLength(markdown)).toBeLessThan(65_536);
  expect(markdown).toContain('n: 1 → 2');
  const shown = changes.filter(({ id }) => markdown.includes(id)).length;
  expect(markdown).toContain(`${751 - shown} changes of 751 had to be cut`);
  expect(markdown).toContain('… and 4900 more, cut to fit');
  expect(markdown.split('<details>').length).toBe(markdown.split('</details>').length);
});

test('lines fit the width, and in full nothing is missing', () => {
  const block = Array.from({ length: 30 }, (_, at) => `${'界x'.repeat(70)}${at}`).join('\n');
  const [change] = changesOf(['a', `a\n${block}`]);
  const short = changeLines(change!, { styles, width: 80 });
  const full = changeLines(change!, { styles, width: 80, full: true });
  expect(Math.max(...[...short, ...full].map(displayWidth))).toBeLessThanOrEqual(80);
  expect(short.at(-1)).toContain('… 26 more lines');
  expect(full.slice(1).join('').replace(/[ +]/g, '')).toBe(block.replaceAll('\n', ''));
});

test('two long words are shown where they differ', () => {
  const [change] = changesOf([`${'A'.repeat(900)}old`, `${'A'.repeat(900)}new`]);
  expect(changeLines(change!, { styles }).join('\n')).toMatch(/Aold\n.*Anew$/);
});

test('JSON gives the edits of a change joined, and one by one', () => {
  const changes = changesOf(['a: 1\nb: 2', 'a: 3\nb: 4']);
  expect(JSON.parse(changesAsJson({ ...none, changes }))).toEqual({
    ...none,
    changes: [
      {
        id: changes[0]!.id,
        where: 'a\nb',
        from: '1\n2',
        to: '3\n4',
        snapshots: [{ file: 'a.test.ts.snap', name: 'n0' }],
        edits: [
          { where: 'a', from: '1', to: '3' },
          { where: 'b', from: '2', to: '4' },
        ],
      },
    ],
  });
});

import { marked } from 'marked';
import { format } from 'pretty-format';
import type { SnapshotTexts } from '../../../src/cli/compare/group/change';
import { compareSnapshots } from '../../../src/cli/compare/group/comparison';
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
  return {
    changes,
    added: [{ ...name, after: text }],
    removed: [{ ...name, before: text }],
    renamed: [{ ...name, was: name }],
    unreadable,
    warnings: [{ ...name, kind: 'nan' as const, text }],
  };
}

test('no report passes on what a terminal or a log would obey', () => {
  const comparison = comparisonOf('::error::x ##[error]y\x1b[2J\x9b\u202e\r\x07');
  const text = diffAsText(comparison, { styles });
  const shown = changeAsText(comparison.changes[0]!, { styles });
  for (const report of [text, shown, diffAsMarkdown(comparison), changesAsJson(comparison)]) {
    expect(report).not.toMatch(/(?!\n)[\p{Cc}\p{Cf}]/u);
  }
  expect(text).toContain('\\u{1b}[2J');
  expect(text + shown + diffAsMarkdown(comparison)).not.toMatch(/^\s*::|##\[/m);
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
  const added = Array.from({ length: 5000 }, (_, at) => ({
    file: 'b.snap',
    name: `new ${at}`,
    after: '1',
  }));
  const markdown = diffAsMarkdown({ ...none, changes, added });
  expect(Buffer.byteLength(markdown)).toBeLessThan(65_536);
  expect(markdown).toContain('n: 1 → 2');
  const shown = changes.filter(({ id }) => markdown.includes(id)).length;
  expect(markdown).toContain(`${751 - shown} changes of 751 had to be cut`);
  expect(markdown).toMatch(/Added, without room for their texts: \d{4}[^]*more, cut to fit/);
  expect(markdown.split('<details>').length).toBe(markdown.split('</details>').length);
});

test('lines fit the width, and in full nothing is missing', () => {
  const block = Array.from({ length: 30 }, (_, at) => `${'界x'.repeat(70)}${at}`).join('\n');
  const [change] = changesOf(['a', `a\n${block}`]);
  const short = changeLines(change!, { styles, width: 80, noExamples: true });
  const full = changeLines(change!, { styles, width: 80, full: true, noExamples: true });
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
    warnings: [],
    changes: [
      {
        id: changes[0]!.id,
        where: 'a\nb',
        from: '1\n2',
        to: '3\n4',
        snapshots: [{ file: 'a.test.ts.snap', name: 'n0' }],
        example: { path: 'a', line: 'a: 3' },
        edits: [
          { where: 'a', from: '1', to: '3' },
          { where: 'b', from: '2', to: '4' },
        ],
      },
    ],
  });
});

const reportOf = (...snapshots: Partial<SnapshotTexts>[]) =>
  diffAsText(
    compareSnapshots(snapshots.map((one, at) => ({ file: 'a.snap', name: `n${at}`, ...one }))),
    { styles },
  );

describe('an edit says where it is', () => {
  const tabs = (on: boolean) =>
    `<ul>${['Home', 'News'].map((tab) => `<li hidden="${on}">${tab}</li>`).join('')}</ul>`;
  const stack = (more: object) =>
    format({
      Resources: { Queue: { Properties: {} }, Bucket: { Properties: { Name: 'a', ...more } } },
    });
  const folder = (word: string) =>
    `Folder {\n  a.js\n  b.js\n\n  "a.js":\n    if (a) {\n  "b.js":\n    }\n    run(${word});\n}`;

  test.each([
    [
      'its line',
      'class A {\n  let id = 1\n}',
      'class A {\n  let id: String? = 1\n}',
      '+ : String?\n      at class A\n      now let id: String? = 1',
    ],
    [
      'its selector',
      '.a{top:0}\n.b{top:0;color:red;}',
      '.a{top:0}\n.b{top:0;}',
      'was .b{top:0;color:red;}',
    ],
    ['its resource', stack({}), stack({ Tags: 1 }), 'at "Resources" › "Bucket" › "Properties"'],
    ['each of its tabs', tabs(true), tabs(false), 'at <li "Home", and <li "News"'],
    [
      'its position in a point',
      format({ to: [10, 20] }),
      format({ to: [30, 40] }),
      '20 → 40\n      at "to" › [1]',
    ],
    ['its braces', '<a\n  v={1}\n/>', '<a\n  v={2}\n/>', 'v: {1} → {2}'],
    ['an id that is no index', format([{ id: 1, n: 1 }]), format([{ id: 1, n: 2 }]), 'at [id: 1]'],
    [
      'each of its lines',
      '.a{top:0;left:0;}\n.b{top:0;left:0;}',
      '.a{top:0;}\n.b{top:0;}',
      'was .b{top:0;left:0;}',
    ],
    ['its file in a folder', folder('first'), folder('second'), 'at file "b.js"'],
    [
      'that a string became empty',
      format({ params: 'query=iphone' }),
      format({ params: '' }),
      '"params": "query=iphone" → ""',
    ],
  ])('with %s', (_, before, after, text) => expect(reportOf({ before, after })).toContain(text));

  test("a cut keeps the end of a test's name and the text of a link, and only a cut edit offers --show", () => {
    const name = `${'a long title '.repeat(20)}for guests`;
    const short = reportOf({ name, before: 'a: 1', after: 'a: 2' });
    expect(short).toContain('for guests');
    expect(short).not.toContain('--show');
    const link = `<a\n${Array.from({ length: 50 }, (_, at) => `    a${at}=""\n`).join('')}  >\n    Sign out\n  </a>`;
    const long = reportOf({
      before: '<nav>\n  <hr />\n</nav>',
      after: `<nav>\n  <hr />\n  ${link}\n</nav>`,
    });
    expect(long).toMatch(/more lines, with the text "Sign out"[^]*--show/);
  });
});

describe('an added or removed snapshot', () => {
  const long = (word: string) =>
    format(Array.from({ length: 60 }, (_, at) => `item number ${at === 50 ? word : at}`));

  test('is shown whole if it is short', () => {
    expect(reportOf({ after: '"admin"' }, { before: '[\n  1,\n]' })).toMatch(
      /^1 snapshot added, 1 removed.\n\n\w{8} {2}removed +a › n1\n {4}- \[\n {4}- {3}1,\n {4}- \]\n\n\w{8} {2}added +a › n0\n {4}\+ "admin"\n$/,
    );
  });

  test('is shown by how it differs from its nearest sibling, or else by its start and length', () => {
    const sibling = { before: long('fifty'), after: long('fifty') };
    expect(reportOf(sibling, { after: long('odd') })).toMatch(/like n0, except:\n.*fifty → odd/);
    expect(reportOf({ after: long('odd') })).toMatch(
      /item number 0[^]*62 lines, 1,\d{3} characters in all/,
    );
  });
});

test('a moved file is one line, and so are the keys of another runner', () => {
  const all = (rename: (n: number) => Partial<SnapshotTexts>) =>
    reportOf(...[1, 2, 3].map((n) => ({ before: '1', after: '1', ...rename(n) }))).split(
      'Renamed\n',
    )[1];
  expect(all((n) => ({ name: `t ${n}`, was: { file: 'old.snap', name: `t ${n}` } }))).toBe(
    '  old.snap → a.snap (3 snapshots)\n',
  );
  expect(all((n) => ({ name: `a > t ${n}`, was: { file: 'a.snap', name: `a t ${n}` } }))).toBe(
    '  titles are now joined with " > " (3 snapshots)\n',
  );
});

/** @jest-environment jsdom */
import { masksThatRemove } from '../../../src/cli/doctor/masks/masks';
import { examine, failing, html, pick, uuid } from './support';

const FORMS = { 'a DOM': html, 'an HTML string': (markup: string) => markup };

describe.each(Object.entries(FORMS))('in %s', (_, form) => {
  const judged = (stored: string, now: string) =>
    examine(failing((run) => form(pick(run, stored, now))));
  const field = (id: string, target = id, text = 'Mail') =>
    `<label for="${target}">${text}</label><input id="${id}">`;

  test.each([
    ['_r_0_', '_r_1_'],
    ['shop-field-3', 'shop-field-17'],
  ])('the id %s that is now %s is likely noise', (before, after) => {
    expect(judged(field(before), field(after))).toMatchObject({
      verdicts: ['noise'],
      likely: true,
    });
    expect(judged(field(before), field(after, after, 'Name')).verdicts).toEqual(['real']);
    expect(judged(field(before), field(after, before)).verdicts).toEqual(['real']);
  });

  test('a label that points elsewhere among random ids is real', () => {
    const ids = ['f-v53flpoe8', 'f-0qk2mzx7a', 'f-9tt1bc4wd'];
    const snapshot = failing((run) =>
      form(field(ids[run]!, pick(run, ids[0], 'f-k20dm1xq3', 'f-p8a7s6zzy'))),
    );
    expect(examine(snapshot).verdicts).toEqual(['real']);
  });

  test('ids that have moved on by one are not taken for a new order', () => {
    const rows = (...ids: string[]) =>
      ids.map((id) => `<style>.css-var-${id}{top:0}</style><p id="${id}"></p>`).join('');
    expect(judged(rows('_r_1_', '_r_2_'), rows('_r_2_', '_r_3_')).verdicts).toEqual(['noise']);
  });

  test("Lit's marker, which is another on each run, is noise", () => {
    const snapshot = failing((run) => form(`<p><!--?lit$50025225${run}$-->Mail</p>`));
    expect(examine(snapshot)).toMatchObject({
      verdicts: ['noise'],
      kinds: ['framework attributes'],
    });
  });

  test('an attribute that comes and goes hides no change beside it', () => {
    const snapshot = failing((run) =>
      form(
        `${field('_r_1_', pick(run, '_r_1_', '_r_2_'))}<div role="tab"${run === 1 ? ' data-state="open"' : ''}></div>`,
      ),
    );
    expect(examine(snapshot).verdicts).toEqual(['real']);
  });

  test('a lone id with another number is unclear, and gets no mask', () => {
    expect(judged('<p id="step-3"></p>', '<p id="step-4"></p>')).toMatchObject({
      verdicts: ['counter'],
      code: [],
    });
  });

  test.each([
    ['css-13xtzji', 'css-1w8wv2k'],
    ['sc-bdVaJa kXyZqP', 'sc-bdVaJa fGhIjK'],
  ])('the class %s that is now %s is real, though an upgrade may have done it', (before, after) => {
    expect(judged(`<p class="${before}"></p>`, `<p class="${after}"></p>`)).toMatchObject({
      verdicts: ['real'],
      note: expect.stringMatching(/an upgrade.*maskClassNames\({ edition: 3 }\)/),
      code: [],
    });
  });

  test("a styled component's new id leaves its styles unknown", () => {
    expect(
      judged('<p class="sc-bdVaJa kXyZqP"></p>', '<p class="sc-gsTCUz fGhIjK"></p>').verdicts,
    ).toEqual(['styles']);
  });
});

describe("in text that can't be read", () => {
  const fixture = (id: string, text: string) =>
    `<app-root\n  form={[Function FormGroup]}\n>\n <p _ngcontent-${id.slice(-1)}="" id="${id}">${text}</p>`;
  const judged = (expected: string, actual: string) =>
    examine(failing(() => ({}), { expected, actual, again: actual }));

  test('what a mask explains is unclear, with the mask named', () => {
    expect(judged(fixture('mat-input-0', 'a'), fixture('mat-input-4', 'a'))).toMatchObject({
      verdicts: ['unreadable'],
      note: expect.stringMatching(/maskGeneratedIds.* and removeFrameworkAttributes/),
    });
  });

  test('what none explains is real', () => {
    expect(judged(fixture('mat-input-0', 'a'), fixture('mat-input-4', 'b')).verdicts).toEqual([
      'real',
    ]);
  });
});

test('shifted lines in a stack are likely noise, and another function is not', () => {
  const stack = (name: string, line: number) => ({
    stack: `Error: no\n    at ${name} (src/cart.ts:${line}:9)`,
  });
  expect(examine(failing((run) => stack('pay', pick(run, 14, 17))))).toMatchObject({
    verdicts: ['noise'],
    likely: true,
    code: ['maskStacks({ edition: 3 })'],
  });
  expect(
    examine(failing((run) => stack(pick(run, 'pay', 'ship'), pick(run, 14, 17)))).verdicts,
  ).toEqual(['real']);
});

test.each([
  ['Ada', 'Ada '],
  ['wrote src/lib/a.ts', 'wrote src\\lib\\a.ts'],
  ['tool v4.18.2', 'tool v4.19.0'],
  ['12.40 KiB', '13.40 KiB'],
])('%j that is now steadily %j is real, though a mask would take it', (before, after) => {
  expect(examine(failing((run) => ({ out: pick(run, before, after) }))).verdicts).toEqual(['real']);
});

test('the line in the heading of an uncaught error shifts with its stack', () => {
  const output = (line: number) =>
    `src/cart.js:${line}\n\nError: no\n    at pay (src/cart.js:${line}:9)`;
  expect(examine(failing((run) => output(pick(run, 3, 4))))).toMatchObject({
    verdicts: ['noise'],
    likely: true,
  });
});

describe('the list of real changes leaves the noise out', () => {
  test.each<[string, (run: number) => unknown, RegExp]>([
    ['of other values', (run) => ({ id: uuid(run), total: pick(run, 40, 45) }), /"total": 40 → 45/],
    [
      'of the same text',
      (run) => ({ log: `${uuid(run)} was ${pick(run, 'paid', 'lost')} by pid ${run + 70}` }),
      /… was paid by pid … → … was lost by pid …/,
    ],
    [
      'of an HTML string',
      (run) => `<p id="${pick(run, ':r1:', ':r2:')}" title="${pick(run, 'on', 'off')}"></p>`,
      /on → off/,
    ],
  ])('%s', (_, valueIn, edit) => {
    const edits = examine(failing(valueIn))
      .listed()
      .filter((line) => line.includes('→'));
    expect(edits).toEqual([expect.stringMatching(edit)]);
  });
});

test('a React element that prints its fibers is unclear, with the rule that prints JSX', () => {
  class FiberNode {
    constructor(readonly actualStartTime: number) {}
  }
  const element = (run: number) => ({
    type: Symbol.for('react.transitional.element'),
    _owner: new FiberNode(run),
  });
  expect(examine(failing(element)).note).toContain('printReactElements()');
});

describe('further runs', () => {
  test.each<[string, (run: number) => unknown]>([
    ['a number', (run) => ({ ms: pick(run, 0, 1, 1, 0, 1) })],
    ['an order', (run) => ({ tags: pick(run, [1, 2], [2, 1], [2, 1], [2, 1], [1, 2]) })],
    [
      'each of two parts of a text',
      (run) => pick(run, 'hit 1 miss 1', 'hit 2 miss 2', 'hit 3 miss 2', 'hit 2 miss 3'),
    ],
  ])('show that %s agreed by chance', (_, valueIn) => {
    expect(examine(failing(valueIn)).verdicts).toEqual(['real']);
    expect(examine(failing(valueIn, {}, 4)).verdicts).toEqual(['noise']);
  });

  test('confirm a real change', () => {
    const snapshot = failing((run) => ({ id: uuid(run), total: pick(run, 40, 45) }), {}, 5);
    expect(examine(snapshot)).toMatchObject({ verdicts: ['real'], changes: ['.total: 40 → 45'] });
  });

  test('are proposed for a duration on which two agree', () => {
    expect(examine(failing((run) => `done in ${pick(run, 3, 4)} ms`))).toMatchObject({
      verdicts: ['chance'],
      note: expect.stringContaining('--runs'),
      code: [],
    });
  });
});

test.each<[string, string, string | undefined, string[]]>([
  [`"id": "${uuid(1)}"`, `"id": "${uuid(2)}"`, undefined, ['maskUuids({ edition: 3 })']],
  [':r1:', ':r2:', 'id', ['maskGeneratedIds({ edition: 3 })']],
  ['  for=":r1:"', '  for=":r2:"', undefined, ['maskGeneratedIds({ edition: 3 })']],
  ['css-13xtzji', 'css-1w8wv2k', 'class', []],
  ['\x1b[31mred', '\x1b[32mred', undefined, []],
  ['total 40', 'total 45', undefined, []],
])('the masks that remove %s → %s', (before, after, attribute, code) => {
  expect(masksThatRemove(before, after, attribute)).toEqual(code);
});

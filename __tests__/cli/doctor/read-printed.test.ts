/** @jest-environment jsdom */
import { examine, failing, html, pick, print, uuid } from './support';

function fragmentOf(node: Node) {
  const fragment = document.createDocumentFragment();
  fragment.append(node, html('<style>.a {\n  top: 0;\n}\n</style>'));
  return fragment;
}

describe('CSS rules before the markup', () => {
  const rules = (display: string) =>
    `.c0,\n.c1 > a {\n  content: "<";\n  display: ${display};\n}\n\n@media print {\n\n}`;
  const styled = (valueIn: (run: number) => [string, string], wrap = (node: unknown) => node) => {
    const [expected, actual, again] = [0, 1, 2].map((run) => {
      const [display, id] = valueIn(run);
      const marked = Object.assign(document.createElement('p'), { id });
      const serializer = {
        test: (value: unknown) => value === marked,
        serialize: (_: unknown, ...rest: unknown[]) =>
          `${rules(display)}\n\n${(rest.pop() as (...all: unknown[]) => string)(marked.cloneNode(), ...rest)}`,
      };
      return print(wrap(marked), [serializer]);
    });
    return examine(failing(() => document.body, { expected, actual, again }));
  };

  test.each([
    ['at the top', (node: unknown) => node],
    ['in a fragment', (node: unknown) => fragmentOf(node as Node)],
    ['inside other values', (node: unknown) => ({ list: [() => {}, node, 1] })],
  ])('an id that moved is noise: %s', (_, wrap) => {
    expect(styled((run) => ['block', pick(run, '_r_0_', '_r_1_')], wrap)).toMatchObject({
      verdicts: ['noise'],
      kinds: ['generated ids'],
    });
  });

  test('a declaration that changed is real', () => {
    expect(
      styled((run) => [pick(run, 'block', 'none'), pick(run, '_r_0_', '_r_1_')]),
    ).toMatchObject({
      verdicts: ['real'],
      changes: ['/@(styles): display: block; → display: none;'],
    });
  });
});

test.each([
  ['an object', { issues: [{ path: ['a', 'b'], code: 'small' }], more: ['c'] }],
  ['a list', [{ path: ['a'], code: 'small' }, ['b'], 'c']],
])('an error whose message ends in %s as indented JSON', (_, details) => {
  const text = `Invalid input.\n${JSON.stringify(details, null, 2)}`;
  const snapshot = failing((run) => [
    { error: new Error(text) },
    { error: text },
    { id: uuid(run) },
  ]);
  expect(examine(snapshot)).toMatchObject({ verdicts: ['noise'], kinds: ['UUIDs'] });
});

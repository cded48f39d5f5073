import { asciiTree } from '../../src';
import { lines } from './support';

test('asciiTree draws box lines and survives a cycle', () => {
  const root = { name: 'src', items: [{ name: 'a', items: [{ name: 'b\nc' }] }] as object[] };
  root.items.push(root);
  const tree = asciiTree<typeof root>({
    test: (value) => Object(value).name === 'src',
    label: (node) => node.name,
    children: (node) => node.items as never,
  });
  expect(lines(root, tree)).toEqual([
    'src',
    '├── a',
    '│   └── b',
    '│       c',
    '└── src [Circular]',
  ]);
});

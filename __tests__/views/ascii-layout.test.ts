import { asciiLayout } from '../../src';
import { print } from '../support/print';
import { lines } from './support';

describe('asciiLayout', () => {
  const tabs = (size, ...list) => ({ type: 'tabs', size, tabs: list });

  test('draws rows, columns and tabs', () => {
    const column = {
      type: 'column',
      size: 50,
      children: [
        tabs(30, { name: 'Module1' }, { name: 'Module2', active: true }),
        tabs(70, { name: 'Module3', active: true, focused: true }),
      ],
    };
    expect(
      lines(
        { type: 'row', children: [column, tabs(50, { name: 'Module4', active: true })] },
        asciiLayout(),
      ),
    ).toEqual([
      'row',
      '| column (50%)',
      '| | [Module1, Module2*]  (30%)',
      '| | [Module3**]  (70%)',
      '| [Module4*]  (50%)',
    ]);
  });

  test('leaves a row with a node that it could not show', () => {
    const value = { type: 'row', children: [{ type: 'image' }] };
    expect(print(value, [asciiLayout()])).toBe(print(value));
  });
});

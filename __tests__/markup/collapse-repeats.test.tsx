/** @jest-environment jsdom */
import { collapseRepeats, maskDates, removeProperty } from '../../src';
import { html, line } from '../support/print';
import { toJson } from '../support/markup';

describe('collapseRepeats', () => {
  const two = collapseRepeats({ keep: 2 });

  test('an item of another shape stays and ends the run', () => {
    const rows = [{ n: 1 }, { n: 2 }, { n: 3 }, { n: 4 }, { n: null }, { n: 6 }];
    expect(line(rows, two)).toBe('[{"n": 1}, {"n": 2}, … 2 more, {"n": null}, {"n": 6}]');
    expect(two.apply([1, 2, 3])).toEqual([1, 2, '… 1 more']);
  });

  test('a masked, an invalid and a missing date each have their own shape', () => {
    const dates = [new Date(), new Date(), new Date(), 'none', new Date(NaN)];
    expect(line(dates, two, maskDates())).toBe(
      '["[Date]", "[Date]", … 1 more, "none", Date { NaN }]',
    );
  });

  test('a difference deep inside counts, but not one that a rule removes', () => {
    const rows = [{ a: [1] }, { a: [1, 2] }, { a: [3], noise: 1 }, { a: ['x'] }];
    expect(line(rows, two, removeProperty('noise'))).toBe(
      '[{"a": [1]}, {"a": [1, 2]}, … 1 more, {"a": ["x"]}]',
    );
  });

  test('siblings collapse across white space, and one in another state stays', () => {
    const list = html(
      `<ul>${[1, 2, 3, 4].map((n) => `<li>${n}</li>`).join(' ')}<li class="error">5</li></ul>`,
    );
    expect(line(list, two)).toBe('<ul><li>1</li><li>2</li>… 2 more<li class="error">5</li></ul>');
    const element = (
      <ul>
        {[1, 2, 3].map((n) => (
          <li key={n}>{n}</li>
        ))}
      </ul>
    );
    for (const tree of [element, toJson(element)])
      expect(line(tree, two)).toBe('<ul><li>1</li><li>2</li>… 1 more</ul>');
  });
});

import { aFunction, checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import type { Serializer } from '../core/serializer/serializer';
import { view } from './view';

export interface ViewDefinition<T> extends EditionOption {
  /** Whether the view draws this value. It is asked about every value in a snapshot. */
  // `any`, so that `(value) => value?.kind === 'board'` needs no cast.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  test: ((value: any) => value is T) | ((value: any) => boolean);
  /** The lines of the drawing, without indentation. The value comes with the masks applied. */
  render: (value: T) => readonly string[];
}

/**
 * Makes a serializer that draws a value instead of listing it.
 *
 * ```ts
 * defineView({ test: isBoard, render: (board) => board.rows.map((row) => row.join(' ')) });
 * // { rows: [['x', 'o'], ['.', 'x']] } prints x o
 * //                                           . x
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export function defineView<T = any>(definition: ViewDefinition<T>): Serializer {
  checkOptions(
    'defineView',
    definition,
    { test: aFunction, render: aFunction, edition: anEdition },
    ['test', 'render'],
  );
  const { test, render, edition } = definition;
  return view('defineView', test, (value: T) => render(value), edition);
}

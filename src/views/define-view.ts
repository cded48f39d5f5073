import { describe, usageError } from '../core/errors';
import { aFunction, checkOptions } from '../core/options';
import { mute, samePlace } from '../core/place';
import { toSerializer } from '../core/plugin';
import { rebuild } from '../core/rebuild';
import type { Serializer } from '../core/serializer';

export interface ViewDefinition<T> {
  /** Whether the view draws this value. It is asked about every value in a snapshot. */
  test: ((value: unknown) => value is T) | ((value: unknown) => boolean);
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
export function defineView<T>(definition: ViewDefinition<T>): Serializer {
  checkOptions('defineView', definition, { test: aFunction, render: aFunction }, [
    'test',
    'render',
  ]);
  const { test, render } = definition;
  return toSerializer({
    name: 'defineView',
    claims: (value) => Boolean(test(value)),
    draw(value, place, pass) {
      const inner = mute(samePlace(place, value), ...pass.views);
      // `value` has been through the masks already if it is a text.
      const masked = typeof value === 'string' ? value : rebuild(inner, pass, { forView: true });
      // A rule has taken away something that the view needs, so the plain form is the true one.
      if (masked !== value && !test(masked)) return undefined;
      const lines: unknown = render(masked as T);
      if (Array.isArray(lines) && lines.every((line) => typeof line === 'string')) return lines;
      throw usageError(
        `the render function of defineView() gave ${describe(lines)}. Return an array of strings, one a line.`,
      );
    },
  });
}

import type { Edition } from '../core/options/edition';
import { describe, usageError } from '../core/options/errors';
import { mute, Place, samePlace } from '../core/rules/place';
import { holdsWrapper } from '../core/rules/scope';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';
import { StandIns } from '../core/walk/stand-ins';

/** Prints a part of the drawn value that has a serializer of its own, on one line. */
export type PrintPart = (part: unknown) => string | undefined;

/** The serializer behind every view. `name` is the factory's, by which `withoutRules` knows it. */
export function view<T>(
  name: string,
  test: (value: unknown) => boolean,
  render: (value: T, printPart: PrintPart) => readonly string[],
  edition: Edition = 1,
): Serializer {
  return toSerializer({
    name,
    startsOwnLine: edition >= 2,
    claims: (value) => Boolean(test(value)) || holdsWrapper(value),
    draw(value, place, pass) {
      const inner = mute(samePlace(place, value), ...pass.views);
      // A wrapper of `withRules` may hide what the test looks for, and a stand-in shows it.
      const fitsUnwrapped = (): boolean => test(new StandIns(pass, 'view').of(inner));
      if (holdsWrapper(value) && !test(value) && !pass.preview(fitsUnwrapped)) return undefined;
      const standIns = new StandIns(pass, 'view');
      const masked = standIns.of(inner);
      const printPart: PrintPart = (part) => {
        const found = standIns.placeOf(part) ?? new Place(inner, 'other', undefined, part);
        return pass.printInline?.(mute(found, ...pass.views));
      };
      let lines: unknown;
      try {
        // A rule has removed something that the view needs, so the value prints as usual.
        if (masked !== value && !test(masked)) return undefined;
        lines = render(masked as T, printPart);
      } catch (error) {
        if (masked === value) throw error;
        throw usageError(
          `a view failed on the masked value: ${(error as Error).message}. Masks apply before it ` +
            'draws, so a Date or an id may arrive as a text, and a removed property as undefined.',
          { cause: error },
        );
      }
      if (Array.isArray(lines) && lines.every((line) => typeof line === 'string')) return lines;
      throw usageError(
        `the render function of defineView() gave ${describe(lines)}. Return an array of strings, one a line.`,
      );
    },
  });
}

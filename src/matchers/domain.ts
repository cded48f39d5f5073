import type { DomainSnapshotAdapter } from '../core/serializer/domain-adapter';
import { describe, usageError } from '../core/options/errors';
import { aFunction, aString, checkArgument } from '../core/options/checks';
import { isFramed, unframe } from '../core/print/framing';
import { holdsWrapper } from '../core/rules/scope';

/** A received value beside its snapshot. Texts are without the line breaks that frame them. */
export interface Comparison {
  pass: boolean;
  /** What the diff shows as received, and what a write stores. */
  actual: string;
  /** The other side of the diff, or `undefined` where no snapshot is stored. */
  expected?: string;
  /** It failed, and storing `actual` would change nothing. */
  beyondUpdate?: boolean;
  reason?: string;
}

/** What the snapshot state of either runner answers its matchers. */
export interface MatchAnswer {
  pass: boolean;
  actual: string;
  expected?: string;
  key: string;
  count: number;
}

export interface Capture {
  printed: string;
  compareWith(stored: string | undefined): Comparison;
}

/** Captures and renders `received` once, ready to be compared with a stored text. */
export function captureDomain(
  caller: string,
  adapter: DomainSnapshotAdapter,
  received: unknown,
): Capture {
  checkAdapter(caller, adapter);
  if (holdsWrapper(received)) {
    throw usageError(
      `the ${adapter.name} snapshot is compared by meaning, so withRules() and withoutRules() have no say in it. Pass the value itself, and write a /pattern/ into the snapshot where it varies.`,
    );
  }
  const captured = adapter.capture(received);
  const rendered = adapter.render(captured);
  if (typeof rendered !== 'string') throw badReturn(adapter, 'render', 'a string', rendered);
  const printed = unframe(rendered);

  function compareWith(stored: string | undefined): Comparison {
    if (stored === undefined) return { pass: false, actual: printed };
    const text = unframe(stored);
    // Adapters written for Vitest frame their own text, and expect to get it back that way.
    const asRendered = text === printed ? rendered : isFramed(rendered) ? `\n${text}\n` : text;
    const result = adapter.match(captured, adapter.parseExpected(asRendered));
    if (typeof result?.pass !== 'boolean') {
      throw badReturn(adapter, 'match', '{ pass: true or false }', result);
    }
    for (const field of ['message', 'resolved', 'expected'] as const) {
      if (typeof (result[field] ?? '') === 'string') continue;
      throw badReturn(adapter, 'match', `a string as "${field}"`, result[field]);
    }
    const actual = unframe(result.resolved ?? rendered);
    return {
      pass: result.pass,
      actual,
      expected: unframe(result.expected ?? stored),
      beyondUpdate: !result.pass && actual === text,
      reason: result.message,
    };
  }

  return { printed, compareWith };
}

function checkAdapter(caller: string, adapter: DomainSnapshotAdapter): void {
  checkArgument(caller, 'adapter', adapter, {
    wants: 'an object { name, capture, render, parseExpected, match }',
    accepts: (value) => typeof value === 'object' && value !== null,
  });
  checkArgument(caller, 'adapter.name', adapter.name, aString);
  for (const method of ['capture', 'render', 'parseExpected', 'match'] as const) {
    checkArgument(caller, `adapter.${method}`, adapter[method], aFunction);
  }
}

function badReturn(
  adapter: DomainSnapshotAdapter,
  method: string,
  wanted: string,
  got: unknown,
): Error {
  return usageError(
    `${method}() of the adapter ${describe(adapter.name)} must return ${wanted}, but gave ${describe(got)}.`,
  );
}

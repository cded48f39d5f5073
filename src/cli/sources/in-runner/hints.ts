import { hasToJson, isDate, isError, isObject, kindOf } from '../../../core/inspect/kinds';
import { childrenOf, flavourOf, type ReactMarkup } from '../../../core/inspect/markup-tree';
import { wrappedNodeOf } from '../../../core/inspect/wrappers';
import { LATEST_EDITION } from '../../../core/options/edition';
import { formatJson } from '../../../formats/json';
import { printWebValues } from '../../../values/print-web-values';
import { isWebValue } from '../../../values/web/recognize';
import { ERROR_MARKS, STRING_MARKS, type Hints } from '../../compare/parse/hints';

const MAX_VALUES = 1_000_000;

/** Looks through a received value for what its printed text leaves open. */
export function hintsOf(received: unknown): Hints {
  const hints: Hints = typeof received === 'string' ? { isString: true } : {};
  const skeletons = new Set<string>();
  const keys = new Set<string>();
  const seen = new Set<unknown>();
  const todo = [received];
  function noteSkeleton(text: string, closer: string, marks: RegExp): void {
    const isAmbiguous = text.includes('\n') && (text.includes(closer) || text.endsWith('\\'));
    if (isAmbiguous) skeletons.add(text.match(marks)!.join(''));
  }
  while (todo.length > 0 && seen.size < MAX_VALUES) {
    const value = todo.pop();
    if (typeof value === 'string') noteSkeleton(value, '"', STRING_MARKS);
    if (!isObject(value) || seen.has(value)) continue;
    seen.add(value);
    if (isDate(value)) hints.hasDate = true;
    try {
      if (wrappedNodeOf(value)) {
        Object.assign(hints, { hasWrapper: true, markup: 'dom' });
        continue;
      }
      if (isWebValue(value)) hints.asWebValues ??= asWebValues(received);
      if (isError(value)) noteSkeleton(String(value.message), ']', ERROR_MARKS);
      const flavour = flavourOf(value);
      if (flavour === 'dom') hints.markup = 'dom';
      else if (flavour) hints.markup ??= 'react';
      else for (const key of keysOf(value)) if (/["\\\n]/.test(key)) keys.add(key);
      if (flavour !== 'dom') for (const part of partsOf(value)) todo.push(part);
    } catch {
      // A getter that throws was not printed either.
    }
  }
  if (skeletons.size > 0) hints.skeletons = [...skeletons];
  if (keys.size > 0) hints.keys = [...keys];
  return hints;
}

function asWebValues(received: unknown): string[] {
  try {
    return [formatJson(printWebValues({ edition: LATEST_EDITION }).apply(received), 0)];
  } catch {
    // It holds something that a file can't, such as a cycle.
    return [];
  }
}

function keysOf(value: object): string[] {
  const keys = kindOf(value) === 'map' ? [...(value as Map<unknown, unknown>).keys()] : [];
  return [...keys.filter((key) => typeof key === 'string'), ...Object.keys(value)];
}

function partsOf(value: object): Iterable<unknown> {
  if (flavourOf(value)) return [(value as ReactMarkup).props, ...childrenOf(value)];
  const kind = kindOf(value);
  if (kind === 'leaf' || isError(value) || ArrayBuffer.isView(value)) return [];
  if (hasToJson(value)) return [value.toJSON()];
  return kind === 'record' ? Object.values(value) : (value as Iterable<unknown>);
}

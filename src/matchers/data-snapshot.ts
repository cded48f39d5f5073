// toJsonSnapshot, toYamlSnapshot and toMarkdownSnapshot.
import { lazy } from '../core/loading/lazy';
import { isDate, isObject } from '../core/inspect/kinds';
import {
  aListOf,
  anInteger,
  anything,
  aString,
  checkOptions,
  either,
} from '../core/options/checks';
import { partsOf } from '../core/rules/brand';
import type { Filter } from '../core/serializer/apply';
import { toSerializer } from '../core/serializer/to-serializer';
import { path } from '../files/builtins';
import { FILE_MATCHERS } from '../files/formats';
import { anExtension, safeName } from '../files/names';
import type { Caller } from '../files/runner';
import { slugWithArguments } from '../files/slug';
import type { FileSnapshot } from '../files/store';
import { formatJson } from '../formats/json';
import { toPlain } from '../formats/plain';
import { DATA_STORAGE } from '../formats/storage';
import { IncludeFilter, UndefinedFilter } from '../values/filters';
import { ValueRedaction } from '../values/redactions';
import { applySteps, withWrappersOpened, type Step } from './apply-steps';
import type { DataSnapshotOptions } from './file-options';
import { refusePending } from './refuse-pending';
import { aStep } from './step';

const yaml = lazy(() => require('../formats/yaml') as typeof import('../formats/yaml'));
const markdown = lazy(() => require('../formats/markdown') as typeof import('../formats/markdown'));

const MATCHERS = {
  toJsonSnapshot: { options: { indent: anInteger(0, 10) }, print: formatJson },
  toYamlSnapshot: {
    options: { indent: anInteger(1, 10) },
    print: (value: unknown, indent: number) => yaml().formatYaml(value, indent),
  },
  toMarkdownSnapshot: {
    options: {},
    print: (value: unknown) => markdown().formatMarkdown(value),
  },
} as const;

const OPTIONS = {
  dir: aString,
  name: aString,
  fileExtension: anExtension,
  args: aListOf(anything),
  filters: aListOf(either({ ...aString, wants: 'a selector' }, aStep)),
  redactions: aListOf(aStep),
};

export function dataSnapshot(
  matcher: keyof typeof MATCHERS,
  caller: Caller,
  received: unknown,
  options: DataSnapshotOptions = {},
): FileSnapshot {
  const { format } = FILE_MATCHERS[matcher];
  const { print, options: own } = MATCHERS[matcher];
  checkOptions(matcher, options, { ...OPTIONS, ...own });
  const {
    dir = 'snapshots',
    name = caller.titles().join(' '),
    args = [],
    filters,
    redactions,
    indent = 2,
  } = options;
  const fileName = safeName(slugWithArguments(name, args.map(wordsOf)), options.fileExtension);
  const steps = [
    ...(filters ? withOneInclude(filters) : [byDefault(new UndefinedFilter())]),
    ...(redactions ?? [byDefault(dateRedaction())]),
  ];
  const value = withWrappersOpened(
    steps,
    received,
    { matcher, storage: DATA_STORAGE },
    (opened, target) => applySteps(steps, opened, target),
  );
  refusePending(matcher, value, received);
  const file = path.resolve(path.dirname(caller.testFile), dir, fileName);
  return { matcher, format, file, content: print(value, indent) };
}

/** Whoever writes `withoutRules(due, maskDates)` wants to see the date. */
function dateRedaction(): Filter {
  const rules = partsOf(new ValueRedaction(isDate, '[Date]'))!;
  return toSerializer(...rules.map((rule) => ({ ...rule, standsFor: 'maskDates' })));
}

function byDefault(step: Filter): Step {
  return { ...step, skipsHiddenParts: true };
}

function wordsOf(arg: unknown): string {
  return isObject(arg) ? JSON.stringify(toPlain(arg)) : String(arg);
}

/** All bare selectors become one include, in the place of the first. Two would leave nothing. */
function withOneInclude(filters: readonly (Filter | string)[]): Filter[] {
  const selectors = filters.filter((filter) => typeof filter === 'string');
  const first = filters.findIndex((filter) => typeof filter === 'string');
  return filters.flatMap((filter, index) => {
    if (typeof filter !== 'string') return [filter];
    return index === first ? [new IncludeFilter(...selectors)] : [];
  });
}

// toMatchJsonFile and toMatchTextFile.
import { lazy } from '../core/loading/lazy';
import { describe, usageError } from '../core/options/errors';
import {
  aBoolean,
  aFunction,
  aListOf,
  aString,
  checkOptions,
  either,
} from '../core/options/checks';
import { sharedSettings } from '../core/options/settings';
import { holdsWrapper, insideWrapper, unwrapped } from '../core/rules/scope';
import type { Redaction } from '../core/serializer/apply';
import { path } from '../files/builtins';
import { pathKey } from '../files/claims';
import { anExtension } from '../files/names';
import { resolveNameAsFile } from '../files/resolvers';
import type { Caller } from '../files/runner';
import type { FileSnapshot } from '../files/store';
import { testPathOf, validationPath } from '../files/validation-path';
import { normalize } from '../formats/normalize';
import { VALIDATION_STORAGE } from '../formats/storage';
import { formatValidationJson } from '../formats/validation-json';
import type { Target } from './apply-steps';
import type { Configuration } from './configure';
import type { JsonFileOptions, TextFileOptions, ValidationFileOptions } from './file-options';
import { outputFolder } from './file-paths';
import { refusePending } from './refuse-pending';
import { aStep } from './step';

const rules = lazy(() => require('./apply-steps') as typeof import('./apply-steps'));

const NO_OPTIONS = {};
const OPTIONS = {
  name: aString,
  normalizers: aListOf(either(aFunction, aStep)),
  resolveFilePath: aFunction,
};
const JSON_OPTIONS = { ...OPTIONS, includeUndefinedObjectProperties: aBoolean };
const TEXT_OPTIONS = { ...OPTIONS, fileExtension: anExtension };

export function jsonFile(
  caller: Caller,
  received: unknown,
  options: JsonFileOptions = NO_OPTIONS,
): FileSnapshot {
  const matcher = 'toMatchJsonFile';
  if (options !== NO_OPTIONS) checkOptions(matcher, options, JSON_OPTIONS);
  const omitUndefined = !options.includeUndefinedObjectProperties;
  const value = runNormalizers(matcher, received, options.normalizers, (current, functions) =>
    normalize(current, functions, omitUndefined),
  );
  refusePending(matcher, value, received);
  const { indentSize = 2 } = sharedSettings<Configuration>();
  const content = formatValidationJson(value, indentSize, omitUndefined);
  return { matcher, format: 'json', content, ...locate(matcher, caller, options, 'json') };
}

export function textFile(
  caller: Caller,
  received: unknown,
  options: TextFileOptions = NO_OPTIONS,
): FileSnapshot {
  const matcher = 'toMatchTextFile';
  if (options !== NO_OPTIONS) checkOptions(matcher, options, TEXT_OPTIONS);
  if (typeof unwrapped(received) !== 'string') {
    throw usageError(
      `${matcher}() needs a string, but received ${describe(unwrapped(received))}. Use toMatchJsonFile() for other values.`,
    );
  }
  const value = runNormalizers(matcher, received, options.normalizers, (current, functions) =>
    insideWrapper(current, (inner) =>
      functions.reduce((text, normalizer) => asText(normalizer(text)), asText(inner)),
    ),
  );
  const place = locate(matcher, caller, options, options.fileExtension ?? 'txt');
  return { matcher, format: 'text', content: `${asText(value).trim()}\n`, ...place };
}

function asText(result: unknown): string {
  if (typeof result === 'string') return result;
  throw usageError(
    `toMatchTextFile() needs each normalizer to return a string, but got ${describe(result)}.`,
  );
}

/** In the order given. Functions in a row share one walk, and so do masks in a row. */
function runNormalizers<Normalizer extends (...args: never[]) => unknown>(
  matcher: string,
  received: unknown,
  normalizers: readonly (Normalizer | Redaction)[] = [],
  runFunctions: (value: unknown, functions: Normalizer[]) => unknown,
): unknown {
  const runAll = (value: unknown, target: Target): unknown => {
    for (let start = 0, end = 0; start < normalizers.length; start = end) {
      const type = typeof normalizers[start];
      while (typeof normalizers[end] === type) end++;
      const run = normalizers.slice(start, end);
      value =
        type === 'function'
          ? runFunctions(value, run as Normalizer[])
          : rules().applySteps(run as Redaction[], value, target);
    }
    return value;
  };
  const target = { matcher, storage: VALIDATION_STORAGE };
  // Most calls have neither masks nor wrappers, and never load the rules.
  const hasMasks = normalizers.some((normalizer) => typeof normalizer !== 'function');
  if (!hasMasks && !holdsWrapper(received)) return runAll(received, target);
  return rules().withWrappersOpened(normalizers as Redaction[], received, target, runAll);
}

function locate(
  matcher: string,
  caller: Caller,
  { name, resolveFilePath }: ValidationFileOptions,
  extension: string,
): Pick<FileSnapshot, 'file' | 'outputFile'> {
  const settings = sharedSettings<Configuration>();
  const { testPath, validation, output } = foldersOf(caller, settings);
  const resolve = resolveFilePath ?? settings.resolveFilePath ?? resolveNameAsFile;
  const titles = caller.titles();
  const inside = validationPath({ matcher, testPath, titles, name, extension, resolve });
  const tail = path.sep + inside.replaceAll('/', path.sep);
  return { file: validation + tail, outputFile: output + tail };
}

type Folders = Record<'testPath' | 'validation' | 'output', string>;

// Resolving these anew would be a good part of the time that a small snapshot takes.
let last: { key: string; folders: Folders } | undefined;

function foldersOf({ root, testFile }: Caller, settings: Configuration): Folders {
  const { testDir = '.', validationDir = 'data/test/validation', outputDir } = settings;
  const key = [root, testFile, testDir, validationDir, outputDir].join('\0');
  if (last?.key === key) return last.folders;
  const validation = path.resolve(root, validationDir);
  const output = outputFolder(root);
  if (pathKey(validation) === pathKey(output)) {
    throw usageError(
      `configure() got ${describe(outputDir ?? validationDir)} as both "validationDir" and "outputDir", so every run would overwrite the stored files. Change one.`,
    );
  }
  const testPath = testPathOf(path.resolve(root, testDir), testFile);
  last = { key, folders: { testPath, validation, output } };
  return last.folders;
}

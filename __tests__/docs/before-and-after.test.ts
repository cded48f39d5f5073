// Runs each sample that is followed by a `diff` block (before and after) or a `snap` block (after).
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { JSDOM } from 'jsdom';
import React from 'react';
import ts from 'typescript';
import * as snapsmith from '../../src';
import { print } from '../support/print';

const root = join(__dirname, '../..');
const { document } = new JSDOM().window;
const SAMPLE = /```[jt]sx?\n((?:(?!```)[^])*)```\n\n```(diff|snap)\n([^]*?)\n```/g;

const pages = [
  'README.md',
  'docs/serializers.md',
  'docs/assertion-rules.md',
  ...readdirSync(join(root, 'docs/serializers')).map((name) => `docs/serializers/${name}`),
];

const samples = pages.flatMap((page) =>
  Array.from(readFileSync(join(root, page), 'utf8').matchAll(SAMPLE), (match, index) => {
    const [, code = '', kind, shown = ''] = match;
    const output = shown.replaceAll('␛', '\x1b').replaceAll('⍽', '\u202f');
    const side = (without) =>
      output
        .split('\n')
        .filter((line) => !line.startsWith(without))
        .map((line) => line.slice(1))
        .join('\n');
    const isDiff = kind === 'diff';
    return { page, index, code, before: isDiff && side('+'), after: isDiff ? side('-') : output };
  }),
);

const WRAPPERS = ['withRules', 'withoutRules'];
/** They make a value, which has no before. */
const VALUES = ['changesBetween', 'readFolder', 'readResponse'];
const NO_RULES = ['PLACEHOLDER', 'isDate', 'resolveNameAsFile', 'resolveNameAsFileSuffix'];
/** It changes nothing under this printer, which knows React 19. A run of Jest 29 tests it. */
const FOR_OLD_RUNNERS = ['printReactElements'];

/** What stands in for an export to take it out of a sample. It may be called with `new`. */
function switchedOff(name) {
  return function (value) {
    return WRAPPERS.includes(name) ? value : snapsmith.removeProperty([]);
  };
}

/** What a sample prints, without the exports that are named. */
async function run(code: string, without: string[] = [], registers = true) {
  const library = { ...snapsmith, ...Object.fromEntries(without.map((n) => [n, switchedOff(n)])) };
  // It changes nothing, and so stands for the serializer that `withRules` adds by itself.
  const serializers = /with(?:out)?Rules\(/.test(code) ? [snapsmith.removeProperty([])] : [];
  const printed: string[] = [];
  const record = (value) => ({ toMatchSnapshot: () => printed.push(print(value, serializers)) });
  const scope = {
    ...(/from 'snapsmith'|require\('snapsmith'\)/.test(code) ? {} : library),
    require: (name) => (name === 'snapsmith' ? library : require(name)),
    exports: {},
    React,
    document,
    expect: Object.assign(record, {
      any: expect.any,
      addSnapshotSerializer: (serializer) => registers && serializers.unshift(serializer),
    }),
    test: (_, body) => body(),
  };
  const { outputText } = ts.transpileModule(code, {
    fileName: 'sample.tsx',
    compilerOptions: {
      jsx: ts.JsxEmit.React,
      module: ts.ModuleKind.CommonJS,
      target: ts.ScriptTarget.ES2022,
    },
  });
  const program = new Function(...Object.keys(scope), `return (async () => {${outputText}\n})()`);
  await program(...Object.values(scope));
  return printed.join('\n');
}

test.each(samples)('$page, sample $index', async ({ code, after }) => {
  expect(await run(code)).toBe(after);
});

test.each(samples.filter(({ before }) => before))(
  '$page, sample $index, before',
  async ({ code, before }) => {
    const wraps = WRAPPERS.some((name) => code.includes(`${name}(`));
    expect(await (wraps ? run(code, WRAPPERS) : run(code, [], false))).toBe(before);
  },
);

const calling = (name) => samples.filter(({ code }) => new RegExp(`\\b${name}[(<]`).test(code));

test.each(
  Object.keys(snapsmith).filter(
    (name) => ![...VALUES, ...NO_RULES, ...FOR_OLD_RUNNERS].includes(name),
  ),
)('%s has a before and after that changes without it', async (name) => {
  const shownOn: string[] = [];
  for (const { page, code, before, after } of calling(name)) {
    if (before && (await run(code, [name])) !== after) shownOn.push(page);
  }
  expect(shownOn).not.toEqual([]);
});

test.each(VALUES)('%s has a sample with its output', (name) => {
  expect(calling(name)).not.toEqual([]);
});

test('the README has a sample', () => {
  expect(samples[0]!.page).toBe('README.md');
});

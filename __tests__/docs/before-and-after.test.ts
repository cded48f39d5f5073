import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { JSDOM } from 'jsdom';
import React from 'react';
import ts from 'typescript';
import * as snapsmith from '../../src';
import { print } from '../support/print';

const read = (file) => readFileSync(join(__dirname, '../..', file), 'utf8');
const { document } = new JSDOM().window;
const CODE_THEN_DIFF = /```[jt]sx?\n((?:(?!```)[^])*)```\n\n```diff\n([^]*?)\n```/g;

const topics = readdirSync(join(__dirname, '../../docs/serializers'));
const pages = [
  'README.md',
  'docs/serializers.md',
  ...topics.map((name) => `docs/serializers/${name}`),
];

const samples = pages.flatMap((file) =>
  [...read(file).matchAll(CODE_THEN_DIFF)].map(([, code, diff], index) => ({
    file,
    index,
    code,
    diff,
  })),
);

function side(diff, without) {
  const lines = diff.split('\n').filter((line) => !line.startsWith(without));
  return lines
    .map((line) => line.slice(1))
    .join('\n')
    .replaceAll('␛', '\x1b')
    .replaceAll('⍽', '\u202f');
}

/** Runs a sample, and prints its value without and with the serializers that it adds. */
function run(code) {
  const serializers: snapsmith.Serializer[] = [];
  let printed;
  const recorder = Object.assign(
    (value) => ({ toMatchSnapshot: () => (printed = [print(value), print(value, serializers)]) }),
    { any: expect.any, addSnapshotSerializer: (serializer) => serializers.unshift(serializer) },
  );
  const compilerOptions = { jsx: ts.JsxEmit.React, module: ts.ModuleKind.CommonJS };
  const { outputText } = ts.transpileModule(code, { compilerOptions, fileName: 'sample.tsx' });
  const scope = {
    ...(code.includes('import ') ? { require: () => snapsmith, exports: {} } : snapsmith),
    React,
    document,
    expect: recorder,
    test: (_, body) => body(),
  };
  new Function(...Object.keys(scope), outputText)(...Object.values(scope));
  return printed;
}

test.each(samples)('$file, sample $index', ({ code, diff }) => {
  expect(run(code)).toEqual([side(diff, '+'), side(diff, '-')]);
});

test('the README has a sample, and every serializer has one', () => {
  expect(samples[0]!.file).toBe('README.md');
  const code = samples.map((sample) => sample.code).join();
  const missing = Object.keys(snapsmith).filter((name) => !code.includes(`${name}(`));
  expect(missing.sort()).toEqual([
    'PLACEHOLDER',
    'changesBetween',
    'isDate',
    'printWrappers',
    'readResponse',
    'resolveNameAsFile',
    'resolveNameAsFileSuffix',
  ]);
});

import type { Caller } from '../../src/files/runner';
import { dataSnapshot } from '../../src/matchers/data-snapshot';
import { jsonFile } from '../../src/matchers/validation-file';

const caller = { root: '/shop', testFile: '/shop/a.test.js', titles: () => ['a'] } as Caller;

/** The text that a matcher would store. */
export const storedText = (value, options = {}, matcher = 'toJsonSnapshot' as const) =>
  String(dataSnapshot(matcher, caller, value, options).content);

export const storedJson = (value, options = {}) => JSON.parse(storedText(value, options));

export const validationJson = (value, ...normalizers) =>
  JSON.parse(String(jsonFile(caller, value, { normalizers }).content));

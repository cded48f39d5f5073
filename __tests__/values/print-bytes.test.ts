import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { maskUuids, printBytes, replaceText } from '../../src';
import { digestOf } from '../../src/values/bytes/bytes';
import { print, UUID_A } from '../support/print';

const bytes = (value, ...more) => print(value, [printBytes(), ...more]);
const nodeDigest = (data) => createHash('sha256').update(data).digest('hex');

describe('printBytes', () => {
  test.each([
    [Buffer.from('thé 🍵'), 'Buffer "thé 🍵"'],
    [Buffer.from('a\r\n\x1b[1m'), 'Buffer "a␍\n␛[1m"'],
    [Buffer.alloc(0), 'Buffer ""'],
    [new Uint8Array([120, 111, 107, 120]).subarray(1, 3), 'Uint8Array "ok"'],
    [new Uint8Array([111, 107]).buffer, 'ArrayBuffer "ok"'],
    [new DataView(new Uint8Array([120, 111, 107]).buffer, 1), 'DataView "ok"'],
    [new Float32Array(), 'Float32Array (0 bytes) []'],
  ])('prints text: %#', (value, expected) => {
    expect(bytes(value)).toBe(expected);
  });

  test('dumps what is no text, indented in its place', () => {
    expect(bytes({ png: Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0', 'latin1') })).toBe(`{
  "png": Buffer (17 bytes) [
    0000  89 50 4e 47 0d 0a 1a 0a 00 00 00 0d 49 48 44 52  |.PNG........IHDR|
    0010  00                                               |.|
  ],
}`);
  });

  test.each([
    [new Uint16Array([0x6161]), '61 61'],
    [Buffer.from([0xc0, 0xaf]), 'c0 af'],
    [Buffer.from([0xed, 0xa0, 0x80]), 'ed a0 80'],
    [Buffer.from('␍'), 'e2 90 8d'],
  ])('dumps what only looks like text: %#', (value, hex) => {
    expect(bytes(value)).toContain(`0000  ${hex}  `);
  });

  test('shows the length, start and digest of a long one', () => {
    const long = Buffer.alloc(513, 'a');
    const digest = nodeDigest(long).slice(0, 32).match(/.{4}/g)!.join(' ');
    expect(bytes(long)).toBe(
      `Buffer (513 bytes) [\n  "${'a'.repeat(64)}"\n  … sha256 ${digest}\n]`,
    );
    expect(bytes(Buffer.alloc(100_000)).split('\n')).toHaveLength(7);
    expect(print(long, [printBytes({ maxLength: Infinity })])).toBe(`Buffer "${long}"`);
  });

  test('fails for any changed byte', () => {
    const anyBytes = fc.oneof(
      fc.uint8Array({ minLength: 1, maxLength: 700, size: 'max' }),
      fc.uint8Array({ minLength: 1, maxLength: 700, size: 'max', min: 32, max: 126 }),
    );
    const property = fc.property(
      anyBytes,
      fc.nat(),
      fc.integer({ min: 1, max: 255 }),
      (one, at, flip) => {
        const other = one.slice();
        other[at % one.length]! ^= flip;
        return bytes(one) !== bytes(other);
      },
    );
    fc.assert(property, { seed: 12 });
  });

  test('masks text before it is measured, and never the digest', () => {
    expect(bytes(Buffer.from(UUID_A), maskUuids())).toBe('Buffer "[UUID_1]"');
    const log = (end) => bytes(Buffer.from('x'.repeat(600) + end), replaceText(/\d+/, 'N'));
    expect(log('took 7')).toBe(log('took 1200'));
    expect(log('took 7')).not.toBe(log('lost 7'));
    expect(log('took 7')).toMatch(/sha256( [\da-f]{4}){8}/);
  });

  test('leaves an array of numbers alone', () => {
    expect(bytes([111, 107])).toBe(print([111, 107]));
  });

  test('refuses a negative limit', () => {
    expect(() => printBytes({ maxLength: -1 })).toThrow(
      'printBytes() needs "maxLength" to be a whole number from 0 up or Infinity, but got -1.',
    );
  });
});

test("the digest agrees with Node's on both sides of each block's end", () => {
  const data = Uint8Array.from({ length: 200 }, (_, index) => index * 37);
  for (let length = 0; length < 195; length++) {
    const part = data.subarray(3, 3 + length);
    expect(digestOf(part).replaceAll(' ', '')).toBe(`sha256${nodeDigest(part).slice(0, 32)}`);
  }
});

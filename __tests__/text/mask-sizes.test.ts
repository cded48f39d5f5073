import { maskSizes } from '../../src';
import { check, SAME } from '../support/text-cases';

describe('maskSizes', () => {
  check(maskSizes(), [
    [
      '12.40 KiB, 3.1 kB (512 B) 62B 1,024 bytes 2MB.',
      '[SIZE], [SIZE] ([SIZE]) [SIZE] [SIZE] [SIZE].',
    ],
    ['1.2MB/4.5MB at 300 kB/s (-12 B)', '[SIZE]/[SIZE] at [SIZE]/s (-[SIZE])'],
    ['index.js  1.2kb │ gzip: 0.30 kB', 'index.js  [SIZE] │ gzip: [SIZE]'],
    ['Some chunks are larger than 500 kB', SAME],
    ['maxFileSize: 5MB, a limit of 1 GB, a 2 MB quota', SAME],
    ['big-10MB.bin 10MB.bin data/5GB/a 3 Books 100 Mbps 0x1B', SAME],
    ['The key must be 32 bytes. It requires 2 GB.', SAME],
    ['expected 16 bytes, got 12 bytes', 'expected 16 bytes, got [SIZE]'],
    ['seat 12B, 0A 1B 2C', SAME],
  ]);
});

describe.each([1, 2, 3] as const)('a default or a config stays in edition %i', (edition) =>
  check(maskSizes({ edition }), [
    ['[default: "10MB"]', SAME],
    ['memory = "256MB"\n+ disk = 2GB\nshared_buffers = 128MB', SAME],
    ['Max bytes:     100 MB', SAME],
    ['│ Max bytes │ 100 MB │', SAME],
    ['exceeds the maximum upload size of 300 MiB', SAME],
    ['Max memory used: 45 MB', 'Max memory used: [SIZE]'],
    ['heap_used = 45 MB\napp.min.js: 3 kB', 'heap_used = [SIZE]\napp.min.js: [SIZE]'],
  ]),
);

describe('edition 3 leaves bounds, examples and what a machine is given', () =>
  check(maskSizes({ edition: 3 }), [
    ['It should be under 25 MiB. Ex: 4GiB. {"memory": "400MB"}', SAME],
    ['memory: 45 MB', 'memory: [SIZE]'],
  ]));

test('edition 3 leaves what a machine is given in an object too', () => {
  expect(maskSizes({ edition: 3 }).apply({ memory: '256MB', rss: '45 MB' })).toEqual({
    memory: '256MB',
    rss: '[SIZE]',
  });
});

const hex = (seed: number, digits: number) =>
  (Math.imul(seed + 1, 0x9e3779b1) >>> 0).toString(16).padStart(8, '0').repeat(2).slice(0, digits);
const uuid = (seed: number) =>
  [
    hex(seed, 8),
    hex(seed + 1, 4),
    `4${hex(seed + 2, 3)}`,
    `8${hex(seed + 3, 3)}`,
    hex(seed + 4, 12),
  ].join('-');
const time = (seed: number) => new Date(1.9e12 + seed * 61_001).toISOString();

/** Edition 3 masks only the instants of this run, so this gives every edition the same work. */
export const NOW = new Date().toISOString();

/** Keys of the records that hold noise. */
export const NOISY_KEYS =
  'id createdAt updatedAt token etag requestId sku zip lastLogin durationMs'.split(' ');

/** Records as an API returns them: three levels deep, 29 values each. */
export function records(count: number): object[] {
  return Array.from({ length: count }, (_, n) => ({
    id: uuid(n),
    name: `Customer ${n}`,
    email: `customer${n}@example.com`,
    active: n % 3 > 0,
    createdAt: time(n),
    updatedAt: new Date(time(n + 7)),
    etag: hex(n, 16),
    profile: {
      bio: 'Orders oats, milk and honey on most weekdays.',
      lastLogin: time(n + 3),
      address: { street: `${n} Mill Lane`, city: 'Porto', zip: String(4000 + n) },
    },
    tags: ['retail', 'newsletter', `tier-${n % 4}`],
    orders: [0, 1].map((line) => ({
      id: uuid(count + n * 2 + line),
      sku: hex(n + line, 6),
      quantity: line + 1,
      price: 4.5 + line,
      note: null,
    })),
    meta: { requestId: hex(n + 9, 12), token: hex(n + 5, 16), durationMs: n % 90, page: 1 },
  }));
}

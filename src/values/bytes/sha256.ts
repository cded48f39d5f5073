// FIPS 180-4. A print is synchronous and may run in a browser, where no digest is.

const BLOCK = 64;

/** The first 32 bits of the fractions of the roots of the first primes. */
function fractionsOf(root: (prime: number) => number, count: number): Int32Array {
  const primes: number[] = [];
  for (let number = 2; primes.length < count; number++) {
    if (primes.every((prime) => number % prime !== 0)) primes.push(number);
  }
  return Int32Array.from(primes, (prime) => (root(prime) % 1) * 2 ** 32);
}

const rotate = (word: number, by: number): number => (word >>> by) | (word << (32 - by));

/** The bytes after the last whole block, a one bit, zeros and the length in bits. */
function paddedEnd(bytes: Uint8Array): Uint8Array {
  const rest = bytes.length % BLOCK;
  const end = new Uint8Array(rest < BLOCK - 8 ? BLOCK : 2 * BLOCK);
  end.set(bytes.subarray(bytes.length - rest));
  end[rest] = 0x80;
  new DataView(end.buffer).setBigUint64(end.length - 8, BigInt(bytes.length) * 8n);
  return end;
}

function addBlocks(state: Int32Array, bytes: Uint8Array, constants: Int32Array): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const words = new Int32Array(constants.length);
  for (let start = 0; start + BLOCK <= bytes.length; start += BLOCK) {
    for (let at = 0; at < 16; at++) words[at] = view.getInt32(start + 4 * at);
    for (let at = 16; at < words.length; at++) {
      const far = words[at - 15]!;
      const near = words[at - 2]!;
      words[at] =
        words[at - 16]! +
        (rotate(far, 7) ^ rotate(far, 18) ^ (far >>> 3)) +
        words[at - 7]! +
        (rotate(near, 17) ^ rotate(near, 19) ^ (near >>> 10));
    }
    let [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0] = state;
    for (let at = 0; at < words.length; at++) {
      const choice = (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + ((e & f) ^ (~e & g));
      const majority = (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + ((a & b) ^ (c & (a ^ b)));
      const sum = (h + choice + constants[at]! + words[at]!) | 0;
      h = g;
      g = f;
      f = e;
      e = (d + sum) | 0;
      d = c;
      c = b;
      b = a;
      a = (sum + majority) | 0;
    }
    [a, b, c, d, e, f, g, h].forEach((word, at) => (state[at]! += word));
  }
}

/** The SHA-256 digest, as 64 hex digits. */
export function sha256(bytes: Uint8Array): string {
  const state = fractionsOf(Math.sqrt, 8);
  const constants = fractionsOf(Math.cbrt, 64);
  addBlocks(state, bytes, constants);
  addBlocks(state, paddedEnd(bytes), constants);
  return Array.from(state, (word) => (word >>> 0).toString(16).padStart(8, '0')).join('');
}

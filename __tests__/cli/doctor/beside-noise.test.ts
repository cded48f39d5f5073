import { examine, failing, pick } from './support';

const TOKENS = ['k3x9q2mzv7a', '0qk2mzx7ab4', '9tt1bc4wdy', 'p8a7s6zzy1c'];

describe('steady text beside a random token', () => {
  test.each([
    ['token # is not valid', 'token # is valid'],
    ['token # expired', 'token #'],
    ['# here', '# expired here'],
    ['/up/#/edit', '/up/#'],
    ['file_#', 'file_#.bak'],
    ['tmp-#', '#'],
    ['id="#" ok', 'id=# ok'],
  ])('%s that is now %s is real, and the advice keeps it', (before, after) => {
    const value = (form, run) => ({ text: form.replace('#', TOKENS[run]) });
    const result = examine(failing((run) => value(pick(run, before, after), run)));
    expect(result.verdicts).toEqual(['real']);
    const print = result.printer();
    expect(print(value(after, 3))).toBe(print(value(after, 1)));
    expect(print(value(before, 3))).not.toBe(print(value(after, 3)));
  });

  test('a sign that only one token has is noise', () => {
    const ids = ['a-Xk29fLq0ZpT7vB3nW8c', 'V1StGXR8xZ5jdHi6BmyT2', 'Uakgb4J5m9g70JDMbcJqL'];
    expect(examine(failing((run) => ({ id: ids[run] }))).verdicts).toEqual(['noise']);
  });

  test("Base64's other sign in both runs is noise", () => {
    const nonces = ['2A4k+koAwgPefyIUssDZxg', 'tg2DCW/2Zy0ReIJPclKxIg', 'Qm7/x0PLd93hTzWc1uVbnA'];
    const tag = (run) => `<script nonce="${nonces[run]}==" src="/a.js"></script>`;
    expect(examine(failing(tag)).verdicts).toEqual(['noise']);
  });

  test('a comma after a long number divides two fields', () => {
    const row = (run, count) => `id,qty\n${1234567 + 1111 * run},${count}`;
    expect(examine(failing((run) => row(run, pick(run, 5, 6)))).verdicts).toEqual(['real']);
    const print = examine(failing((run) => row(run, 5))).printer();
    expect(print(row(7, 5))).toBe(print(row(8, 5)));
    expect(print(row(7, 6))).not.toBe(print(row(7, 5)));
  });

  test('a number that ends a line is no part of the time that starts the next', () => {
    const log = (run, step = 1) =>
      `step ${step}\n2026-12-19T10:00:0${run}.000Z [${TOKENS[run]}] done`;
    const print = examine(failing((run) => log(run))).printer();
    expect(print(log(3))).toBe(print(log(1)));
    expect(print(log(3, 2))).not.toBe(print(log(3)));
  });

  test('the day beside a running clock is masked with it', () => {
    const print = examine(failing((run) => `Sent 12/19/2026, 9:1${run}:00 PM to Ada`)).printer();
    expect(print('Sent 12/20/2026, 1:00:00 AM to Ada')).toBe(
      print('Sent 12/19/2026, 9:11:00 PM to Ada'),
    );
  });
});

describe('hashes', () => {
  const HASHES = ['426685631528', '9f3ac81b07de', 'c04be7719a2f'];

  test('a stored one of digits alone is noise', () => {
    expect(examine(failing((run) => `built ${HASHES[run]} ok`)).verdicts).toEqual(['noise']);
    const changed = failing((run) => `built ${HASHES[run]} ${pick(run, 'ok', 'no')}`);
    expect(examine(changed).verdicts).toEqual(['real']);
  });

  test('a steady number of the same length stays checked', () => {
    const text = (run) => `built ${HASHES[run]} for ${pick(run, '111111111111', '222222222222')}`;
    expect(examine(failing(text)).verdicts).toEqual(['real']);
  });

  test('random ones that pass for ObjectIds get advice that holds', () => {
    const ids = [
      'b951683a027ddda2d32d1eeb',
      '5f3ac81b07de9f3ac81b07de',
      '604be7719a2fc04be7719a2f',
    ];
    const result = examine(failing((run) => ({ token: ids[run] })));
    expect(result.verdicts).toEqual(['noise']);
    const print = result.printer();
    expect(print({ token: 'f04be7719a2fc04be7719a2f' })).toBe(print({ token: ids[1] }));
  });
});

describe('keys that are ids of no known shape', () => {
  const store = (run, count = 1, selected = 0) => {
    const ids = [`msg-${TOKENS[run]}`, `msg-${[...TOKENS[run]!].reverse().join('')}`] as const;
    return { byId: { [ids[0]]: { count }, [ids[1]]: { count: 7 } }, selected: ids[selected] };
  };

  test('get a pattern, which leaves their values and links checked', () => {
    const result = examine(failing((run) => store(run)));
    expect(result.verdicts).toEqual(['noise']);
    const print = result.printer();
    expect(print(store(3))).toBe(print(store(1)));
    expect(print(store(3, 2))).not.toBe(print(store(3)));
    expect(print(store(3, 1, 1))).not.toBe(print(store(3)));
  });

  test('say so if their pattern takes the steady words of another text', () => {
    const keyed = failing((run) => ({ [`${TOKENS[run]}`.padEnd(11, 'x')]: 1 }));
    const named = failing((run) => `user${1234567 + 1111 * run}`, { name: 'b 1' });
    expect(examine(keyed, named).warnings.join()).toContain('1 value that was steady');
  });

  test('hide no changed value or link', () => {
    expect(examine(failing((run) => store(run, pick(run, 1, 2)))).verdicts).toEqual(['real']);
    expect(examine(failing((run) => store(run, 1, pick(run, 0, 1)))).verdicts).toEqual(['real']);
  });
});

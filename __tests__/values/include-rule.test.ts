import { combine, IncludeFilter, maskUuids } from '../../src';
import { line } from '../support/print';
import { storedJson, validationJson } from '../support/stored';

const only = (value, ...filters) => storedJson(value, { filters });

class Money {
  #cents = 450;
  get cents() {
    return this.#cents;
  }
  get broken() {
    throw new Error('no rate');
  }
}

describe('an include that selects nothing', () => {
  test.each([
    [{ total: 1 }, '.totl', '.total'],
    [{ took: 1, user: { name: 'Ada' } }, '.usr.name', '.user.name'],
    [{ took: 1, user: { name: 'Ada' } }, '.name', '.user.name'],
    [{ items: [{ id: 1 }] }, '.items[].di', '.items[].id'],
    [{ items: [], total: 0 }, '.items.id', '.items'],
    [{ items: [], total: 0 }, '.**.totl', '.total'],
    [[{ name: 'Ada' }], '.nmae', '[].name'],
    [{ 'odd key': 1 }, '.odd', '["odd key"]'],
    [new Response(), '.stauts', '.status'],
    [new Headers({ etag: 'a' }), '.ETag', '.etag'],
  ])('in %j fails for %s, and names %s', (value, selector, nearest) => {
    expect(() => only(value, selector)).toThrow(
      `toJsonSnapshot() would store an empty snapshot, which could never fail: the selector "${selector}" selects nothing`,
    );
    expect(() => only(value, selector)).toThrow(`${selector}  The nearest path is ${nearest}`);
  });

  test('fails wherever it is given', () => {
    const include = new IncludeFilter('.a', '.b');
    expect(() => only({ c: 1 }, include)).toThrow('none of its selectors selects anything');
    expect(() => storedJson({ c: 1 }, { redactions: [combine(maskUuids(), include)] })).toThrow(
      'none of',
    );
    expect(() => validationJson({ c: 1 }, include)).toThrow(
      'toMatchJsonFile() would store an empty',
    );
  });

  test.each([
    [[], ['.id'], []],
    [{}, ['.id'], {}],
    [{ items: [], took: 4 }, ['.items[].id'], {}],
    [{ byId: new Map(), took: 4 }, ['.byId.*.name'], {}],
    [{ total: 1, took: 4 }, ['.total', '.missing'], { total: 1 }],
    [{ total: null, took: 4 }, ['.total'], { total: null }],
  ])('is fine in %j with %j', (value, selectors, stored) => {
    expect(only(value, ...selectors)).toEqual(stored);
  });
});

describe('a selector that names a getter', () => {
  test('reads it', () => {
    const response = new Response('', { status: 404, headers: { etag: 'a', age: '1' } });
    expect(only(response, '.status')).toEqual({ status: 404 });
    expect(only({ response }, '.response.ok', '.response.headers.etag')).toEqual({
      response: {
        ok: false,
        headers: { $type: 'instance', class: 'Headers', values: [['etag', 'a']] },
      },
    });
    expect(only([new Money()], '.cents')).toEqual([{ cents: 450 }]);
    expect(only({ a: { price: new Money() }, b: new Money() }, '.a.**.cents')).toEqual({
      a: { price: { cents: 450 } },
    });
    expect(line(new Money(), new IncludeFilter('.cents'))).toBe('Money {"cents": 450}');
  });

  test('beside properties, toJSON and an error', () => {
    const priced = Object.assign(new Money(), { currency: 'EUR', at: 1 });
    expect(only(priced, '.cents', '.currency')).toEqual({ currency: 'EUR', cents: 450 });
    expect(only({ priced }, '.priced', '.priced.cents').priced).toEqual({
      currency: 'EUR',
      at: 1,
      cents: 450,
    });
    expect(only(new URL('http://localhost/a?b'), '.pathname')).toEqual({ pathname: '/a' });
    const model = Object.assign(new Money(), { toJSON: () => ({ cents: '4.50' }) });
    expect(only(model, '.cents')).toEqual({ cents: '4.50' });
    expect(only(new DOMException('no', 'AbortError'), '.code', '.message')).toEqual({
      ...{ $type: 'Error', name: 'AbortError', message: 'no', code: 20 },
    });
  });

  test('shows its error, and no other getter runs', () => {
    expect(() => only(new Money(), '.broken')).toThrow('no rate');
  });
});

import { replaceProperty } from 'snapsmith';

expect.addSnapshotSerializer(replaceProperty('id', '[ID]'));

function startCheckoutWith(flag: string) {
  let checkout;
  process.env.EXPRESS_CHECKOUT = flag;
  jest.isolateModules(() => {
    checkout = require('./checkout').startCheckout();
  });
  delete process.env.EXPRESS_CHECKOUT;
  return checkout;
}

test('with the flag on', () => {
  expect(startCheckoutWith('on')).toMatchInlineSnapshot(`
    {
      "firstStep": "payment",
      "id": "[ID]",
    }
  `);
});

test('with the flag off', () => {
  expect(startCheckoutWith('off')).toMatchInlineSnapshot(`
    {
      "firstStep": "address",
      "id": "[ID]",
    }
  `);
});

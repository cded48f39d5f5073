const { stable } = require('snapsmith');
const { placeOrder, productCard } = require('./shop');

expect.addSnapshotSerializer(stable({ edition: 3, htmlStrings: { format: true } }));

const PRODUCTS = 'Bowl Cup Fork Glass Jug Kettle Knife Mug Pan Plate Pot Spoon'.split(' ');

test.each(PRODUCTS)('shows a %s', (name) => {
  expect(productCard(name)).toMatchSnapshot();
});

test('places an order', () => {
  expect(placeOrder(40)).toMatchSnapshot();
});

// `npm run demo` changes this file in a copy, and shows what `snapsmith diff` makes of that.
const SHIPPING = 0;

exports.productCard = (name) =>
  `<article><h2>${name}</h2><button class="btn btn-primary">Buy</button></article>`;

exports.placeOrder = (price) => ({
  id: crypto.randomUUID(),
  placedAt: new Date(),
  total: price + SHIPPING,
});

import { randomUUID } from 'node:crypto';

// Read once, when the module loads.
const EXPRESS = process.env.EXPRESS_CHECKOUT === 'on';

export function startCheckout() {
  return { id: randomUUID(), firstStep: EXPRESS ? 'payment' : 'address' };
}

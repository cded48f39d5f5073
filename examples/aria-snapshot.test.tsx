/** @jest-environment jsdom */
import { fireEvent, render, screen } from '@testing-library/react';
import { useState } from 'react';

function Cart() {
  const [isOrdered, setOrdered] = useState(false);
  return (
    <main>
      <h1>Your Cart</h1>
      <ul>
        <li>Enamel mug — $9.50</li>
      </ul>
      <button onClick={() => setOrdered(true)}>Checkout</button>
      {isOrdered && <p role="status">Order {Date.now()} placed</p>}
    </main>
  );
}

test('shows the cart', () => {
  render(<Cart />);
  expect(screen.getByRole('main')).toMatchAriaInlineSnapshot(`
    - main:
      - heading "Your Cart" [level=1]
      - list:
        - listitem: /.+ — \\$\\d+\\.\\d+/
      - button "Checkout"
  `);
});

test('confirms the order', async () => {
  const { container } = render(<Cart />);
  fireEvent.click(screen.getByRole('button'));
  await expect.poll(() => container).toMatchAriaInlineSnapshot(`- status: /Order \\d+ placed/`);
});

/** @jest-environment jsdom */
import { render } from '@testing-library/react';
import { maskTestIds } from 'snapsmith';

expect.addSnapshotSerializer(maskTestIds());

function Field({ id, label }: { id: string; label: string }) {
  return (
    <div>
      <label htmlFor={id}>{label}</label>
      <input id={id} data-testid={`field-${id}`} />
    </div>
  );
}

test('a field loses its test id and nothing else', () => {
  const { container } = render(<Field id="email-42" label="Email" />);

  expect(container.firstChild).toMatchInlineSnapshot(`
    <div>
      <label
        for="email-42"
      >
        Email
      </label>
      <input
        data-testid="[removed]"
        id="email-42"
      />
    </div>
  `);
});

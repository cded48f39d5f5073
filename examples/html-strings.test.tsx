import { useId } from 'react';
import { renderToString } from 'react-dom/server';
import { stable } from 'snapsmith';

expect.addSnapshotSerializer(stable({ edition: 3, htmlStrings: { format: true } }));

function Email() {
  const id = useId();
  return (
    <label htmlFor={id}>
      Email
      <input id={id} />
    </label>
  );
}

test('HTML from a server is masked and laid out like a DOM', () => {
  expect(renderToString(<Email />)).toMatchInlineSnapshot(`
    <label
      for="id-1"
    >
      Email
      <input
        id="id-1"
      />
    </label>
  `);
});

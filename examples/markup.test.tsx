/** @jest-environment jsdom */
import { render } from '@testing-library/react';
import { useId } from 'react';
import {
  collapseRepeats,
  maskClassNames,
  maskGeneratedIds,
  removeAttributes,
  removeFrameworkAttributes,
  unwrapElements,
} from 'snapsmith';

expect.addSnapshotSerializer(maskGeneratedIds({ edition: 3 }));
expect.addSnapshotSerializer(maskClassNames({ edition: 3 }));
expect.addSnapshotSerializer(removeAttributes('style'));
expect.addSnapshotSerializer(removeFrameworkAttributes({ edition: 3 }));
expect.addSnapshotSerializer(unwrapElements('.theme'));
expect.addSnapshotSerializer(collapseRepeats({ keep: 1 }));

function Sizes() {
  const id = useId();
  return (
    <div className="theme">
      <label htmlFor={id} className="_card_9fk2a_4" style={{ top: Math.random() }}>
        <select id={id} data-v-7ba5bd90="">
          {[36, 38, 40, 42].map((size) => (
            <option key={size}>{size}</option>
          ))}
        </select>
      </label>
    </div>
  );
}

test('markup without its noise', () => {
  expect(render(<Sizes />).container.firstChild).toMatchInlineSnapshot(`
    <label
      class="card"
      for="id-1"
    >
      <select
        id="id-1"
      >
        <option>
          36
        </option>
        … 3 more
      </select>
    </label>
  `);
});

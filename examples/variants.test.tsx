/** @jest-environment jsdom */
import { render } from '@testing-library/react';
import { useId } from 'react';
import { stable } from 'snapsmith';

expect.addSnapshotSerializer(stable({ edition: 3 }));

function Button({ variant }: { variant: string }) {
  return <button id={useId()} className={variant} disabled={variant === 'busy'} />;
}

// React counts on from one test to the next, yet each snapshot starts at id-1.
test.each(['primary', 'busy'])('a %s button', (variant) => {
  expect(render(<Button variant={variant} />).container.firstChild).toMatchSnapshot();
});

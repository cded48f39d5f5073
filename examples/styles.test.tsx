/** @jest-environment jsdom */
import styled from '@emotion/styled';
import { render } from '@testing-library/react';
import { maskClassNames, stable, withRules } from 'snapsmith';

expect.addSnapshotSerializer(stable({ edition: 3 }));

const Alert = styled.p`
  color: red;
`;
const alert = () => render(<Alert>Sold out</Alert>).container.firstChild;

test('a generated class prints as a digest of its styles, so a new colour fails', () => {
  expect(alert()).toMatchInlineSnapshot(`
    <p
      class="style-blxu08x"
    >
      Sold out
    </p>
  `);
});

test('one assertion can print the styles', () => {
  const printStyles = maskClassNames({ edition: 3, styles: 'print' });

  expect(withRules(alert(), printStyles)).toMatchInlineSnapshot(`
    .style-1 {
      color: red;
    }

    <p
      class="style-1"
    >
      Sold out
    </p>
  `);
});

/** @jest-environment jsdom */
import { createSerializer } from '@emotion/jest';
import emotion from '@emotion/styled';
import * as Tabs from '@radix-ui/react-tabs';
import { render } from '@testing-library/react';
import { useId } from 'react';
import styled from 'styled-components';
import { maskTestIds, stable } from '../../src';
import { line } from '../support/print';

const masked = (element) => line(render(element).container.firstChild, stable());

test("React's useId", () => {
  function Field() {
    const id = useId();
    return (
      <label htmlFor={id}>
        <input id={id} />
      </label>
    );
  }
  const expected = '<label for="id-1"><input id="id-1" /></label>';
  expect([masked(<Field />), masked(<Field />)]).toEqual([expected, expected]);
});

test('Radix', () => {
  const tabs = (
    <Tabs.Root defaultValue="a">
      <Tabs.List>
        <Tabs.Trigger value="a" />
      </Tabs.List>
      <Tabs.Content value="a" />
    </Tabs.Root>
  );
  expect(masked(tabs).match(/[\w-]+="id-[^"]*"/g)).toEqual([
    'aria-controls="id-1-content-a"',
    'id="id-1-trigger-a"',
    'aria-labelledby="id-1-trigger-a"',
    'id="id-1-content-a"',
  ]);
  expect(masked(tabs)).toBe(masked(tabs));
});

const widths = Array.from({ length: 300 }, (_, width) => width);

test('Emotion, whatever the hash', () => {
  const printed = widths.map((width) => {
    const Box = emotion.p({ width });
    return masked(<Box className="btn css-layout" />);
  });
  expect(new Set(printed)).toEqual(new Set(['<p class="btn css-layout css" />']));
});

test('styled-components, with the class that only its style sheet gives away', () => {
  const printed = widths.map((width) => {
    const Box = styled(styled.p({ width }))({ height: width });
    return masked(<Box className="active" />);
  });
  expect(new Set(printed)).toEqual(new Set(['<p class="sc sc active" />']));
});

test.each(['before', 'after'])(
  "Emotion's own serializer works when it is asked %s ours",
  (order) => {
    const Box = emotion.p({ color: 'red' });
    const serializers = [createSerializer(), maskTestIds()];
    const node = render(<Box data-testid="a" />).container.firstChild;
    expect(line(node, ...(order === 'before' ? serializers : serializers.reverse()))).toMatch(
      /^\.emotion-0 \{color: red;\}<p class="emotion-0" data-testid="\[removed\]" \/>$/,
    );
  },
);

test.each(['before', 'after'])(
  "stable() keeps the classes by which Emotion's serializer, asked %s it, shows styles",
  (order) => {
    const [Red, Blue] = [emotion.p({ color: 'red' }), emotion.p({ color: 'blue' })];
    const serializers = [createSerializer(), stable()];
    const node = render(
      <div>
        <Red />
        <Blue />
        <Red className="_card_9fk2a_4" />
      </div>,
    ).container.firstChild;
    const printed = line(node, ...(order === 'before' ? serializers : serializers.reverse()));
    expect(printed.match(/(?<=class=")[^"]*/g)).toEqual([
      'emotion-0',
      'emotion-1',
      'card emotion-0',
    ]);
  },
);

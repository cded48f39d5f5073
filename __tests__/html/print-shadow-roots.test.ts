/** @jest-environment jsdom */
import { collapseRepeats, maskGeneratedIds, printShadowRoots, unwrapElements } from '../../src';
import { html, line, print } from '../support/print';

function card(inside, mode: ShadowRootMode = 'open') {
  const host = html('<x-card><b id=":r4:"></b></x-card>');
  host.attachShadow({ mode }).innerHTML = inside;
  return host;
}

test('a shadow root stands before the children, with its texts and with the masks applied', () => {
  expect(print(card('Hi<slot id=":r9:"></slot>'), [printShadowRoots(), maskGeneratedIds()])).toBe(
    `<x-card>
  #shadow-root
    Hi
    <slot
      id="id-1"
    />
  <b
    id="id-2"
  />
</x-card>`,
  );
});

test('a shadow root prints on its own, and so do those inside it', () => {
  const { shadowRoot } = card('<p></p>');
  shadowRoot!.firstElementChild!.attachShadow({ mode: 'open' }).append('deep');
  expect(print(shadowRoot, [printShadowRoots()])).toBe(
    '#shadow-root\n  <p>\n    #shadow-root\n      deep\n  </p>',
  );
});

test('a closed one stays closed', () => {
  expect(print(card('Hi', 'closed'), [printShadowRoots()])).toBe(print(card('Hi', 'closed')));
});

test('unwrapping and collapsing lose nothing of it', () => {
  const list = html('<main></main>');
  list.append(card('<p></p>'), card('<p></p>'), card('<hr>'));
  expect(line(list, printShadowRoots(), collapseRepeats({ keep: 1 }))).toMatch(/1 more.*<hr/);
  expect(line(list, printShadowRoots(), unwrapElements('x-card'))).toContain('<hr');
});

import { createRequire } from 'node:module';
import { Window } from 'happy-dom';
import { JSDOM, VirtualConsole } from 'jsdom';
import { documentOf } from './browser.mjs';

const requireInJest29 = createRequire(new URL('../../__tests__/packages/jest29/', import.meta.url));

// jsdom logs each style sheet that it can't parse.
const ENVIRONMENTS = {
  jsdom: (html) => new JSDOM(html, { virtualConsole: new VirtualConsole() }).window,
  'jsdom-20': (html) => {
    const old = requireInJest29('jsdom');
    return new old.JSDOM(html, { virtualConsole: new old.VirtualConsole() }).window;
  },
  'happy-dom': (html) => {
    const settings = { disableCSSFileLoading: true, disableIframePageLoading: true };
    const window = new Window({ settings });
    window.document.write(html);
    return window;
  },
};

/** Calls `use` with the body of a page. */
export function withBody(environment, html, use) {
  const window = ENVIRONMENTS[environment](documentOf(html));
  attachShadowRoots(window.document);
  const result = use(window.document.body);
  if (window.happyDOM) window.happyDOM.close();
  else window.close();
  return result;
}

// A browser's parser does this itself.
function attachShadowRoots(root) {
  for (const template of root.querySelectorAll('template[shadowrootmode]')) {
    const shadowRoot = template.parentNode.attachShadow({ mode: 'open' });
    shadowRoot.append(template.content);
    template.remove();
    attachShadowRoots(shadowRoot);
  }
}

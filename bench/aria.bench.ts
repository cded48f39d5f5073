/** @jest-environment jsdom */
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ariaSnapshot, matchAria } from 'snapsmith/aria';
import ts from 'typescript';
import { race, report } from './measure';

// ivya is published as ES modules only, and this Jest loads CommonJS.
function requireEsModule(file: string) {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const { outputText } = ts.transpileModule(readFileSync(file, 'utf8'), { compilerOptions });
  const exports: Record<string, (...args: unknown[]) => unknown> = {};
  const load = (path: string) => requireEsModule(join(dirname(file), path));
  new Function('exports', 'require', outputText)(exports, load);
  return exports;
}

const ivya = requireEsModule(join(__dirname, 'peers/ivya/node_modules/ivya/dist/aria/index.js'));
const ivyaSnapshot = (element: Element) => ivya.renderAriaTree!(ivya.generateAriaTree!(element));

const repeat = (count: number, text: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => text(index)).join('');

const card = (n: number) =>
  `<article class="card c${n}"><h2>Item ${n}</h2><p>From <span>shop ${n}</span></p><ul>` +
  `<li><a href="/items/${n}">Details</a></li><li class="tag">In stock</li></ul>` +
  `<div><button>Add ${n}</button></div></article>`;
const cards = (elements: number) => repeat(elements / 10, card);

// Each rule sets a property that the snapshot depends on, and each matches something.
const RULE_SHAPES = [
  (n: number) => `.c${n} { display: flex; color: red }`,
  (n: number) => `.c${n} span { display: inline-block }`,
  (n: number) => `.card.c${n} > ul > li:not(.tag) { float: left }`,
  (n: number) => `.c${n} .tag::before { content: "✓" }`,
  (n: number) => `@media (min-width: 600px) { .c${n} a[href] { position: relative } }`,
];
const rules = repeat(1000, (n) => RULE_SHAPES[n % 5]!(Math.floor(n / 5)));
const field = (n: number) => `<div><label for="f${n}">Field ${n}</label><input id="f${n}"></div>`;

/** Each page has a window of its own, so that no contender pays for another's elements. */
function page(html: string): HTMLElement {
  const frame = document.body.appendChild(document.createElement('iframe'));
  const { body } = frame.contentDocument!;
  body.innerHTML = html;
  return body;
}

/** A test changes the page before it takes a snapshot, which empties jsdom's caches. */
function afterChange(body: HTMLElement, snapshot: (element: Element) => unknown) {
  return () => {
    body.toggleAttribute('data-changed');
    return snapshot(body);
  };
}

afterEach(() => document.body.replaceChildren());

test('2,000 elements beside ivya', () => {
  document.body.innerHTML = cards(2000);
  // jsdom logs an error each time ivya asks about a pseudo-element. ivya is spared that cost.
  const { getComputedStyle } = window;
  const { style: noStyle } = document.createElement('div');
  window.getComputedStyle = (element, pseudo) => (pseudo ? noStyle : getComputedStyle(element));
  const snapsmith = afterChange(document.body, ariaSnapshot);
  const peer = afterChange(document.body, ivyaSnapshot);
  for (const snapshot of [snapsmith, peer]) expect(snapshot()).toContain('button "Add 199"');
  const times = race({ snapsmith, ivya: peer }, { rounds: 9, warmUp: 3 });
  report('ARIA snapshot of 2,000 elements', times);
  expect(times.ivya / times.snapsmith).toBeGreaterThanOrEqual(10);
});

test('larger pages, style sheets and labels', () => {
  const styled = page(`<style>${rules}</style>${cards(2000)}`);
  const form = page(repeat(400, field));
  expect(ariaSnapshot(styled)).toContain('listitem: ✓In stock');
  expect(ariaSnapshot(form)).toContain('textbox "Field 399"');
  const times = race({
    '2,000 elements': afterChange(page(cards(2000)), ariaSnapshot),
    '20,000 elements': afterChange(page(cards(20_000)), ariaSnapshot),
    '2,000 under 1,000 rules': afterChange(styled, ariaSnapshot),
    '400 labelled inputs': afterChange(form, ariaSnapshot),
  });
  report('ARIA snapshot by kind of page', times);
  const plain = times['2,000 elements'];
  // In proportion is 10 and quadratic 100. A large page also outgrows the processor's caches.
  expect(times['20,000 elements'] / plain).toBeLessThan(20);
  expect(times['2,000 under 1,000 rules'] / plain).toBeLessThanOrEqual(3);
  expect(times['400 labelled inputs'] / plain).toBeLessThanOrEqual(3);
});

test('matching many similar siblings', () => {
  const list = page(`<ul>${repeat(2000, (n) => `<li>Row ${n}</li>`)}</ul>`);
  const stored = ariaSnapshot(list);
  const matching = (template: string, pass: boolean) => {
    expect(matchAria(list, template).pass).toBe(pass);
    return () => matchAria(list, template);
  };
  const contenders = {
    'all hold': matching(stored, true),
    'one fails': matching(stored.replace('Row 1000', 'Gone'), false),
    'all fail': matching(stored.replaceAll('Row', 'Line'), false),
  };
  report('matchAria() on 2,000 list items', race(contenders, { rounds: 7, warmUp: 2 }));
});

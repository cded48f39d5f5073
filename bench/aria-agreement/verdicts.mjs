// Asks Playwright and matchAria() about the same templates: each page's snapshot, edited at random.
import { expect, test } from '@playwright/test';
import { ariaSnapshot, matchAria } from '../../dist/aria.mjs';
import { documentOf } from './browser.mjs';
import { withBody } from './environments.mjs';
import { recordedPages } from './pages.mjs';

const TEMPLATES_PER_PAGE = 4;
// Playwright tries again until this time is up, so each mismatch costs that long.
const TIMEOUT_MS = 400;

let seed = 1;
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
const pick = (choices) => choices[Math.floor(random() * choices.length)];

const STATES = ['checked', 'disabled', 'expanded', 'invalid', 'pressed', 'required', 'selected'];
const KEY = /^- (?!text:)([a-z]+(?: "[^"]*")?)/;
const EDITS = [
  () => [],
  (entry) => [entry, entry],
  (entry) => entry.children,
  (entry) => [{ ...entry, children: entry.children.toReversed() }],
  (entry) => [{ ...entry, children: [modeEntry(), ...entry.children] }],
  (entry) => [modeEntry(), entry],
  reword(KEY, (_, key) => `- ${key.split(' ')[0]}`),
  reword(
    /^(- [a-z]+) "(\w+)[^"]*"/,
    (_, role, word) => `${role} /${pick(['', '^', '^x'])}${word}/`,
  ),
  reword(/^(- [a-z/]+): ([a-z]+).*/i, (_, key, word) => `${key}: /${word}${pick(['', '$'])}/`),
  reword(/"[A-Z]/, (start) => start.toLowerCase()),
  reword(/ \[\w+(=\w+)?\]/, () => ''),
  reword(KEY, (key) => `${key} [${pick(STATES)}${pick(['', '=false', '=false'])}]`),
];

function modeEntry() {
  return { line: `- /children: ${pick(['contain', 'equal', 'deep-equal'])}`, children: [] };
}

function reword(pattern, replace) {
  return (entry) => [{ ...entry, line: entry.line.replace(pattern, replace) }];
}

// Playwright never checks /placeholder, so those lines are left out.
function entriesOf(text) {
  const blocks = text.split(/^(?=- )/m).filter((block) => /^- (?!\/placeholder)/.test(block));
  return blocks.map((block) => {
    const [line, ...rest] = block.trimEnd().split('\n');
    const children = entriesOf(rest.map((inner) => inner.slice(2)).join('\n'));
    return { line: line.replace(/:$/, ''), opens: rest.length > 0, children };
  });
}

function edited(entries, chance) {
  return entries.flatMap((entry) => {
    const next = { ...entry, children: edited(entry.children, chance) };
    const isProperty = entry.line.startsWith('- /');
    return random() < chance && !isProperty ? pick(EDITS)(next) : next;
  });
}

function linesOf(entries, isTop) {
  return entries.flatMap(({ line, opens, children }) => {
    if (isTop && line.startsWith('- /url')) return [];
    const inner = opens || !line.includes(': ') ? linesOf(children) : [];
    return inner.length > 0 ? [`${line}:`, ...inner.map((one) => `  ${one}`)] : [line];
  });
}

test('matchAria() gives the verdicts of toMatchAriaSnapshot', async ({ page }) => {
  const counts = { matches: 0, mismatches: 0 };
  const disagreements = [];
  for (const { source, name, html, expected, set } of await recordedPages()) {
    if (set === 'harder') continue;
    const chance = Math.min(0.7, 3 / expected.split('\n').length);
    const templates = Array.from({ length: TEMPLATES_PER_PAGE }, () =>
      linesOf(edited(entriesOf(expected), chance), true).join('\n'),
    ).filter((template) => /^- [^/]/m.test(template));
    const ours = withBody('jsdom', html, (body) =>
      ariaSnapshot(body) === expected ? templates.map((one) => matchAria(body, one).pass) : [],
    );
    await page.setContent(documentOf(html), { waitUntil: 'domcontentloaded' });
    const verdict = (template, timeout) =>
      expect(page.locator('body'))
        .toMatchAriaSnapshot(template, { timeout })
        .then(
          () => true,
          () => false,
        );
    for (const [index, pass] of ours.entries()) {
      const template = templates[index];
      // On a busy machine a match can take longer than the short time-out.
      const theirs = await verdict(template, pass ? 10 * TIMEOUT_MS : TIMEOUT_MS);
      counts[theirs ? 'matches' : 'mismatches']++;
      if (theirs !== pass) disagreements.push({ source, name, template, theirs });
    }
  }
  console.log({ ...counts, disagreements: disagreements.length });
  expect(disagreements).toEqual([]);
});

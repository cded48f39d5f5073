/** @jest-environment jsdom */
import { format, plugins, type Plugin } from 'pretty-format';
import { replaceProperty, stable } from 'snapsmith';
import { race, report } from './measure';
import { NOISY_KEYS, NOW } from './records';

const STOCK = Object.values(plugins);
const presets = {
  'stable()': stable(),
  'stable({ edition: 2 })': stable({ edition: 2 }),
  'stable({ edition: 3 })': stable({ edition: 3 }),
};

function printer(value: unknown, serializers: Plugin[]) {
  const options = {
    escapeString: false,
    printBasicPrototype: false,
    plugins: [...serializers, ...STOCK],
  };
  return () => {
    const text = format(value, options);
    // Reading a character joins the pieces of the string, which a runner pays for too.
    text.charCodeAt(text.length >> 1);
    return text;
  };
}

/** Reports the microseconds of one print. A sample is a batch, since one print is too short to time. */
function compare(title: string, prints: Record<string, () => string>, batch: number) {
  const batches = Object.entries(prints).map(([name, print]) => [
    name,
    () => {
      for (let count = 0; count < batch; count++) print();
    },
  ]);
  const figures = race(Object.fromEntries(batches), {
    rounds: batch > 1 ? 201 : 31,
    warmUp: batch > 1 ? 50 : 10,
  });
  const each = Object.entries(figures).map(([name, time]) => [name, (time * 1000) / batch]);
  report(title, Object.fromEntries(each), 'µs');
}

const withPresets = (value: unknown) =>
  Object.fromEntries(
    Object.entries(presets).map(([name, preset]) => [name, printer(value, [preset])]),
  );

test('an object of seven values', () => {
  const user = {
    id: '3f2b8c1e-9d4a-4c6b-8e7f-1a2b3c4d5e6f',
    name: 'Ada Lovelace',
    email: 'ada@example.com',
    createdAt: NOW,
    role: 'admin',
    age: 36,
    active: true,
  };
  const prints = {
    'pretty-format': printer(user, []),
    'ten replaceProperty': printer(
      user,
      NOISY_KEYS.map((property) => replaceProperty({ property })),
    ),
    ...withPresets(user),
  };
  expect(prints['ten replaceProperty']()).toContain('"id": "[SNAPSHOT_PLACEHOLDER]"');
  for (const name of Object.keys(presets)) {
    expect(prints[name]()).toContain('"id": "[UUID_1]"');
    expect(prints[name]()).not.toContain(NOW);
  }
  compare('An object of seven values', prints, 50);
});

const field = (n: number) =>
  `<div class="field css-1k9zq${n % 10}"><label for=":r${n}:" class="label">Field ${n}</label>` +
  `<input id=":r${n}:" type="text" name="field-${n}"><p class="_hint_9fk2a_4">Saved ${NOW}</p></div>`;

function form(fields: number) {
  const rules = Array.from({ length: 10 }, (_, n) => `.css-1k9zq${n}{display:flex;gap:${n}px;}`);
  document.head.innerHTML = `<style data-emotion="css">${rules.join('')}</style>`;
  const inputs = Array.from({ length: fields }, (_, n) => field(n)).join('');
  document.body.innerHTML = `<form class="_form_9fk2a_1">${inputs}<button type="submit">Save</button></form>`;
  return document.body.firstElementChild!;
}

test.each([
  ['A component of 14 elements', 3, 5],
  ['2,000 elements', 500, 1],
])('%s', (title, fields, batch) => {
  const element = form(fields);
  const prints = {
    'pretty-format': printer(element, []),
    ...withPresets(element),
    'edition 2, as an HTML string': printer(element.outerHTML, [presets['stable({ edition: 2 })']]),
    'edition 3, as an HTML string': printer(element.outerHTML, [presets['stable({ edition: 3 })']]),
  };
  for (const print of Object.values(prints).slice(1))
    expect(print()).toContain(`for="id-${fields}"`);
  compare(title, prints, batch);
});

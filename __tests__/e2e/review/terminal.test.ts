import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cleanEnvironment, Project } from '../../support/project';
import { CLI } from '../doctor/support';
import { CHANGED, PRELUDE } from './support';

const AS_TERMINAL = `
  Object.assign(process.stdout, { isTTY: true, columns: 80, rows: 24 });
  Object.assign(process.stdin, { isTTY: true, setRawMode: (on) => process.stdout.write('<raw ' + on + '>') });`;
const RESTORED = '\x1b[?25h\x1b[?1049l<raw false>';

const source = (kind: string) => `${PRELUDE}
test('cart', () => {
  expect({ kind, total }).toMatchInlineSnapshot(\`\n{\n  "kind": "primary",\n  "total": 40,\n}\n\`);
  expect({ kind }).toMatchInlineSnapshot(\`\n{\n  "kind": "${kind}",\n}\n\`);
});`;

/** Starts a review, and acts once its first screen is shown. */
async function inTerminal(act: (child: ReturnType<typeof spawn>) => void) {
  const files = { 'a.test.js': source('primary'), 'terminal.cjs': AS_TERMINAL };
  const project = new Project('jest30', files);
  const options = { cwd: project.root, env: cleanEnvironment(CHANGED) };
  const child = spawn(project.node, ['-r', './terminal.cjs', CLI, 'review'], options);
  let output = '';
  child.stdin.write('A');
  child.stdout.setEncoding('utf8').on('data', (text) => {
    const wasShown = output.includes('q quit');
    output += text;
    if (!wasShown && output.includes('q quit')) act(child);
  });
  const [status] = await once(child, 'close');
  return { status, output, source: project.read('a.test.js') };
}

test('keys decide, but not those that were typed ahead or pasted', async () => {
  const run = await inTerminal(({ stdin }) => stdin!.write('\x1b[200~AAA\x1b[201~abra'));
  expect(run).toMatchObject({ status: 1, source: source('brand') });
  const [screens, summary] = run.output.split(RESTORED);
  expect(screens).toContain('Change 1 of 2 (accepted)');
  expect(summary).toMatch(
    /Wrote 1 snapshot in 1 file\.\n\nHeld back by \w+ \(rejected\)\n +"total": 40 → 45\n +a.test.js › cart 1\n$/,
  );
  expect(run.output).not.toMatch(/\[\d+m/);
});

test('Ctrl-C gives the terminal back, and writes nothing', async () => {
  const run = await inTerminal(({ stdin }) => stdin!.write('sd\x03a'));
  expect(run).toMatchObject({ status: 130, source: source('primary') });
  expect(run.output.endsWith(RESTORED)).toBe(true);
});

test('so does a signal', async () => {
  const run = await inTerminal((child) => child.kill('SIGTERM'));
  expect(run).toMatchObject({ status: 143, source: source('primary') });
  expect(run.output.endsWith(RESTORED)).toBe(true);
});

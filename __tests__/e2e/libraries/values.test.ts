import fs from 'node:fs';
import { join } from 'node:path';
import { failuresOf, filesIn, setupConfig } from '../../support/file-project';
import { expectStatus, MAIN_RUNNERS, Project } from '../../support/project';

const files = {
  'real.test.js': fs.readFileSync(join(__dirname, '../fixtures/values/real.test.js')),
  // In hex, since maskHashes() leaves a Base64 hash that happens to read like a word.
  'site.config.mjs': `export default { build: { modulePreload: false, rollupOptions: { output: { hashCharacters: 'hex', entryFileNames: 'assets/[name]-[hash:16].js' } } } };`,
};
const snapshotSerializers = ['json-strings', 'secrets', 'getters', 'uuids', 'hashes'].map(
  (name) => `snapsmith/serializers/${name}`,
);

test.each(MAIN_RUNNERS)(
  'under %s, a ZodError, a mocked fetch, getters and a Vite build are steady and caught',
  (runner) => {
    const config = { ...setupConfig(runner), snapshotSerializers };
    const project = new Project(runner, files, { config, packages: ['recipes:zod', 'vite'] });
    expectStatus(project.test(), 0);
    const snap = project.read('__snapshots__/real.test.js.snap');
    const stored = filesIn(project, 'snapshots');
    const all = [snap, ...Object.values(stored), ...Object.values(filesIn(project, 'data'))];
    expect(all.join()).not.toContain('s3cr3t');
    expect(snap).toContain('[ZodError: JSON [\n  {\n    "code": "too_small",');
    expect(snap).toContain('"price": Money {\n    "cents": 5,');
    expect(snap).toContain('  "assets/index-[HASH_1].js":\n    console.log(');
    expect(JSON.parse(stored['fetch-fetch-json']!)[0][1].body).toEqual({
      $type: 'JSON',
      value: { id: '[UUID_1]', password: '[SECRET]', tokenCount: 2 },
    });

    expectStatus(project.test({ ci: true }), 0);
    const { failures } = failuresOf(project, { ci: true, env: { CHANGED: '1' } });
    expect(Object.keys(failures)).toHaveLength(4 * 5);
  },
);

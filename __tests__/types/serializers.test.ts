import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectStatus, Project } from '../support/project';
import { typecheck } from '../support/typecheck';

const usage = readFileSync(join(__dirname, 'fixtures/serializers.ts'), 'utf8');

test.each([
  ['jest29', 'node10', '', '@types/jest'],
  ['jest30', 'node16', "import { expect } from '@jest/globals';", '@jest/globals'],
  ['vitest3', 'bundler', "import { expect } from 'vitest';", 'vitest'],
  ['vitest5', 'bundler', "import { expect } from 'vitest';", 'vitest'],
] as const)(
  'the types work with %s under %s resolution',
  (runner, moduleResolution, header, types) => {
    const project = new Project(
      runner,
      { 'usage.ts': `${header}\n${usage}` },
      { packages: ['typescript', types] },
    );
    const module = { node10: 'commonjs', node16: 'node16', bundler: 'esnext' }[moduleResolution];
    const options = {
      module,
      moduleResolution,
      ignoreDeprecations: '6.0',
      types: header ? [] : ['jest'],
    };
    expectStatus(typecheck(project, ['usage.ts'], options), 0);
  },
);

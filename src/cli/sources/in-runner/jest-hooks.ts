// Loaded with `node --require` into Jest's own process and its workers.
//
// A project's config is part of the key of Jest's transform cache, and some options end up in it
// (`--filter`, and `--reporters` in Jest 30.0). So we add our parts only after Jest has read that
// config, and leave it as it is. The tests then use the cache that a plain run has filled.
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { PROBE_SETTINGS, type Plan, type ProbeSettings } from '../protocol';
import { projectId, type ProjectConfig } from './jest-reporter';

export interface JestHooks {
  plan: Plan;
  /** Jest's script, and the option with which Node loads these hooks. */
  bin: string;
  nodeOption: string;
  /** Takes the place of these fields of Jest's global config. */
  overrides: object;
  /** Set once the config has been read, unless that has chosen a temporary folder itself. */
  lateEnv: NodeJS.ProcessEnv;
}

interface Environment {
  global: { process: { execArgv: string[] } };
}

/** What Jest's option `testRunner` names. It runs one test file. */
type TestRunner = (
  globalConfig: object,
  config: ProjectConfig,
  environment: Environment,
  ...rest: unknown[]
) => Promise<unknown>;

type ReadConfigs = (...args: unknown[]) => Promise<{ globalConfig: object }>;

type CreateTransformer = (
  config: ProjectConfig,
  ...rest: unknown[]
) => Promise<{ requireAndTranspileModule(name: string, ...rest: unknown[]): Promise<unknown> }>;

export function hookIntoJest(hooks: JestHooks): void {
  const { bin, overrides, lateEnv } = hooks;
  const resolve = (...dependencies: string[]): string =>
    dependencies.reduce((from, name) => createRequire(from).resolve(name), bin);

  if (process.argv[1] === bin) {
    const file = resolve('@jest/core', 'jest-config');
    wrapExport<ReadConfigs>(file, 'readConfigs', (readConfigs) => async (...args) => {
      const temporary = tmpdir();
      const configs = await readConfigs(...args);
      if (tmpdir() === temporary) Object.assign(process.env, lateEnv);
      return { ...configs, globalConfig: Object.freeze({ ...configs.globalConfig, ...overrides }) };
    });
  }

  // Jest loads the `testRunner` of each test file through a transformer.
  const file = resolve('@jest/core', 'jest-runner', '@jest/transform');
  wrapExport<CreateTransformer>(file, 'createScriptTransformer', (create) => async (...args) => {
    const transformer = await create(...args);
    const load = transformer.requireAndTranspileModule.bind(transformer);
    transformer.requireAndTranspileModule = async (name, ...rest) => {
      const loaded = await load(name, ...rest);
      return name === args[0].testRunner ? withProbe(loaded as TestRunner, hooks) : loaded;
    };
    return transformer;
  });
}

/** Jest's exports are read-only, so the module gets new ones before anything else requires it. */
function wrapExport<Value>(file: string, name: string, wrap: (original: Value) => Value): void {
  const load = createRequire(file);
  const original = load(file);
  load.cache[file]!.exports = Object.create(original, { [name]: { value: wrap(original[name]) } });
}

function withProbe(runTestFile: TestRunner, { plan, nodeOption }: JestHooks): TestRunner {
  const { command, folder, detail, probe } = plan;
  return async (globalConfig, config, environment, ...rest) => {
    const settings: ProbeSettings = { command, folder, detail, project: projectId(config) };
    Reflect.set(environment.global, PROBE_SETTINGS, settings);
    // A process that a test forks must not inherit the hooks, but Jest's later workers must.
    const { execArgv } = process;
    process.execArgv = execArgv.filter((option) => option !== nodeOption);
    environment.global.process.execArgv = [...process.execArgv];
    try {
      return await runTestFile(
        // With 'none', Jest refuses a file that has an older header. The probe turns writing off.
        { ...globalConfig, updateSnapshot: 'new' },
        { ...config, setupFilesAfterEnv: [probe, ...config.setupFilesAfterEnv] },
        environment,
        ...rest,
      );
    } finally {
      process.execArgv = execArgv;
    }
  };
}

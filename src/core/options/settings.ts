const SETTINGS = Symbol.for('snapsmith.settings');

/**
 * What `configure()` was given in this test file. It lives on the global object, so that every
 * copy of the package sees it: the two builds, and those loaded after `jest.resetModules()`.
 */
export function sharedSettings<Settings extends object>(): Partial<Settings> {
  return ((globalThis as { [SETTINGS]?: object })[SETTINGS] ??= {});
}

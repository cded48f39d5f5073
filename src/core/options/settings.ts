const SETTINGS = Symbol.for('snapsmith.settings');

let settings: object | undefined;

/**
 * What `configure()` was given in this test file, and the little else that every copy of the package
 * must see: the two builds, and those loaded after `jest.resetModules()`. It lives on the global object.
 */
export function sharedSettings<Settings extends object>(): Partial<Settings> {
  return (settings ??= (globalThis as { [SETTINGS]?: object })[SETTINGS] ??= {});
}

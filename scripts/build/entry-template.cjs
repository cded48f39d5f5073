'use strict';
// Jest compiles a required file anew for each test file, which takes longer than all our work there.
// What is given to `eval` V8 compiles once for the process, and still runs in the test's own realm.
function evaluateLibrary() {
  const fs = process.getBuiltinModule?.('node:fs');
  const isInSandbox = fs && !(fs instanceof Object);
  if (!isInSandbox || 'mock' in fs.readFileSync) return undefined;
  const file = process.getBuiltinModule('node:path').join(__dirname, '$LIBRARY');
  const url = file.replace(/[\s'"]/g, (character) => encodeURI(character).replace("'", '%27'));
  try {
    const code = fs.readFileSync(file, 'utf8');
    return (0, eval)(`(function (module, require) {${code}\n})\n//# sourceURL=${url}`);
  } catch {
    // The test has replaced the file system, or forbids `eval`.
    return undefined;
  }
}

const library = {};
const run = evaluateLibrary();
if (run) run(library, require);
// eslint-disable-next-line @typescript-eslint/no-require-imports
else library.exports = require('$LIBRARY');

Object.defineProperties(exports, {
  __esModule: { value: true },
  [Symbol.toStringTag]: { value: 'Module' },
});
Object.assign(exports, library.exports['$ENTRY']());

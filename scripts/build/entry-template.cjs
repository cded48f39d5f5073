'use strict';
// Jest compiles a required file anew for each test file, which takes longer than all our work there.
// What is given to `eval` V8 compiles once for the process, and still runs in the test's own realm.
function evaluateLibrary() {
  const vm = process.getBuiltinModule?.('node:vm');
  const isInSandbox = vm && !(vm instanceof Object);
  if (!isInSandbox) return undefined;
  try {
    // Node's modules outlive a test file.
    return (0, eval)((vm[Symbol.for(`snapsmith.$DIGEST ${__dirname}`)] ??= readLibrary()));
  } catch {
    // The test has replaced the file system, or forbids `eval`.
    return undefined;
  }
}

function readLibrary() {
  const fs = process.getBuiltinModule('node:fs');
  if ('mock' in fs.readFileSync) return undefined;
  const file = process.getBuiltinModule('node:path').join(__dirname, '$LIBRARY');
  const code = fs.readFileSync(file, 'utf8');
  if (!code.startsWith('module.exports = /* $DIGEST */')) return undefined;
  // The name in stack traces. V8 ignores one that has a space or a quote.
  const name = file.replace(/[\s"]/g, encodeURI).replaceAll("'", '%27');
  return `${code.slice('module.exports ='.length)}//# sourceURL=${name}`;
}

// eslint-disable-next-line @typescript-eslint/no-require-imports
const library = evaluateLibrary() ?? require('$LIBRARY');

Object.defineProperties(exports, {
  __esModule: { value: true },
  [Symbol.toStringTag]: { value: 'Module' },
});
Object.assign(exports, library({}, require)['$ENTRY']());

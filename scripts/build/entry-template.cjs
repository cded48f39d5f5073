'use strict';
// Why `eval`: Jest compiles a required file anew for each test file. What is given to `eval` V8
// compiles once for the process, and still runs in the test's own realm. A small test file takes 1.05
// times as long with snapsmith this way, and 1.38 times with `require`.
// The only text evaluated is this package's own file `$LIBRARY`,
// and only in a sandbox such as Jest's. Elsewhere, and where `eval` is forbidden, it is required.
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

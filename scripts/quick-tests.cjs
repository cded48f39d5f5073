// Loaded into Jest and its workers by `npm run test:unit`. `npm test` runs without it.
const vm = require('node:vm');

// See __tests__/support/scale.ts.
process.env.QUICK_TESTS = '1';

// Jest compiles each module anew for each test file, which is a third of the run. A script, unlike
// a function, can be compiled once and run in every file's sandbox.
const compiled = new Map();
vm.compileFunction = (code, parameters, { filename, parsingContext }) => {
  const source = `(function (${parameters}) {\n${code}\n})`;
  if (compiled.get(filename)?.source !== source) {
    compiled.set(filename, { source, script: new vm.Script(source, { filename, lineOffset: -1 }) });
  }
  const { script } = compiled.get(filename);
  return parsingContext ? script.runInContext(parsingContext) : script.runInThisContext();
};

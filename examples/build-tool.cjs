// The command that command-output.test.ts runs.
const { resolve } = require('node:path');

process.stdout.write('building 50%\r\x1b[K');
console.log(`\x1b[32m√\x1b[39m ${resolve('dist/shop.js')} ${(12 + Math.random()).toFixed(2)} kB`);
console.log(`built in ${Math.round(performance.now())}ms, timeout 30s`);

import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { commandOutput } from 'snapsmith';

expect.addSnapshotSerializer(commandOutput({ edition: 3 }));

test('progress, colours, paths, sizes and times go, and a setting stays', () => {
  const output = execFileSync(process.execPath, [join(__dirname, 'build-tool.cjs')]);

  expect(output.toString()).toMatchInlineSnapshot(`
    "✓ <root>/dist/shop.js [SIZE]
    built in [DURATION], timeout 30s
    "
  `);
});

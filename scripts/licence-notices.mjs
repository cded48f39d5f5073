import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

function noticeOf(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} is bundled but has no licence file.`);
  return `${name} ${version}\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n`;
}

/** A build plugin that writes the licence of every package that the bundle contains. */
export function licenceNotices() {
  return {
    name: 'licence-notices',
    generateBundle({ format }, bundle) {
      const chunks = Object.values(bundle).filter((chunk) => chunk.fileName.endsWith('.cjs'));
      if (format !== 'cjs' || chunks.length === 0) return;
      const ids = chunks.flatMap((chunk) => chunk.moduleIds);
      const folders = new Set(ids.flatMap((id) => PACKAGE_FOLDER.exec(id) ?? []));
      const source = [...folders].map(noticeOf).sort().join('\n---\n\n');
      this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-NOTICES.txt', source });
    },
  };
}

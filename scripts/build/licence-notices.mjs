import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^[^\0]*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;
const LICENCE_SECTION = /^(?:#+ licen[cs]e|licen[cs]e\r?\n[-=]+)\r?\n([^]*?)(?=^#|(?![^]))/im;

/** A package's licence file, or else that section of its README. */
function licenceOf(folder) {
  const read = (name) => {
    const file = readdirSync(folder).find((entry) => name.test(entry));
    return file && readFileSync(join(folder, file), 'utf8');
  };
  return read(/^licen[cs]e/i) ?? LICENCE_SECTION.exec(read(/^readme/i) ?? '')?.[1];
}

function noticeOf(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const licence = licenceOf(folder)?.trim();
  if (!licence) throw new Error(`${name} is bundled, but its package has no licence text.`);
  return `${name} ${version}\n\n${licence}\n`;
}

/** Writes the licence of every package that is bundled. All builds must share one such plugin. */
export function licenceNotices() {
  const folders = new Set();
  return {
    name: 'licence-notices',
    writeBundle({ dir }, bundle) {
      for (const id of Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? [])) {
        const folder = PACKAGE_FOLDER.exec(id)?.[0];
        if (folder) folders.add(folder);
      }
      const notices = [...new Set([...folders].map(noticeOf))].sort();
      writeFileSync(join(dir, 'THIRD-PARTY-NOTICES.txt'), notices.join('\n---\n\n'));
    },
  };
}

// A file is written under such a name first. A writer that is killed leaves it behind.
import { path, uniqueName } from './builtins';
import { withRealFs } from './host';

const TEMPORARY = /^\.snapsmith-(\d+)-[0-9a-f]+\.tmp$/;

const tidied = new Set<string>();

/** Its name holds the id of this process. */
export function temporaryIn(folder: string): string {
  return path.join(folder, `.snapsmith-${uniqueName()}.tmp`);
}

/** As in `order.json.snapsmith-812-3fa9.bak`. No later run deletes it: it may be the only whole copy. */
export function backupOf(file: string): string {
  // Short enough for any disk, with the ending.
  const name = [...path.basename(file)].slice(0, 50).join('');
  return path.join(path.dirname(file), `${name}.snapsmith-${uniqueName()}.bak`);
}

/** Deletes the folder's temporary files whose writer is gone. It looks at each folder once. */
export function clearAbandoned(folder: string): void {
  if (tidied.has(folder)) return;
  tidied.add(folder);
  withRealFs((fs) => {
    try {
      if (!fs.existsSync(folder)) return;
      for (const name of fs.readdirSync(folder)) {
        const writer = TEMPORARY.exec(name)?.[1];
        if (writer && isGone(Number(writer))) fs.rmSync(path.join(folder, name), { force: true });
      }
    } catch {
      // A folder that is read-only must not fail a snapshot that matches.
    }
  });
}

function isGone(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process is there.
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

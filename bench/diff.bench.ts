// `snapsmith diff` on real commits. docs/performance.md describes the folder that CHURN names.
import fs from 'node:fs';
import { join } from 'node:path';
import { performance } from 'node:perf_hooks';
import { brotliDecompressSync } from 'node:zlib';
import { GitRepository, snapFile } from '../__tests__/support/git-repository';
import type { Pair } from '../src/cli/compare/group/change';
import { groupBy } from '../src/core/lists';
import { plantIn } from './diff-planting';
import { median, report } from './measure';

interface Commit {
  commit: string;
  snapshots: Pair[];
}

const { CHURN } = process.env;
const withData = CHURN ? test : test.skip;
const print = (line: string) => process.stdout.write(`${line}\n`);

function commits(): (Commit & { repository: string })[] {
  const files = fs.readdirSync(CHURN!).filter((name) => name.endsWith('.json.br'));
  if (files.length === 0) throw new Error(`CHURN is ${CHURN}, which holds no .json.br file.`);
  return files.sort().flatMap((name) => {
    const data = JSON.parse(brotliDecompressSync(fs.readFileSync(join(CHURN!, name))).toString());
    return data.commits.map((commit: Commit) => ({ ...commit, repository: data.repository }));
  });
}

/** The old texts are committed, and the new ones are in the working tree. */
function repositoryOf(pairs: Pair[]): GitRepository {
  const files = (side: 'before' | 'after') =>
    Object.fromEntries(
      Array.from(
        groupBy(pairs, ({ file }) => file),
        ([file, own]) => [file, snapFile(Object.fromEntries(own.map((p) => [p.name, p[side]])))],
      ),
    );
  return new GitRepository().commit(files('before')).write(files('after'));
}

function timeOf(pairs: Pair[]): number {
  const repository = repositoryOf(pairs);
  const times = Array.from({ length: 3 }, () => {
    const start = performance.now();
    expect(repository.diff(['--exit-code']).status).toBe(1);
    return performance.now() - start;
  });
  return median(times);
}

withData('the size of the report', () => {
  print('\nsnapshots  changes  git diff  snapsmith diff  share');
  const rows = commits().map(({ repository: project, commit, snapshots }) => {
    const repository = repositoryOf(snapshots);
    const { stdout } = repository.diff();
    const [held, , changes] = stdout.split('\n')[0]!.replaceAll(',', '').match(/\d+/g)!.map(Number);
    expect(held).toBe(snapshots.length);
    const [git, own] = [repository.git('diff').length, stdout.length];
    const cells = [held, changes, git, own].map((n, at) => `${n}`.padStart([9, 7, 8, 14][at]!));
    const share = `${((100 * own) / git).toFixed(1)}%`.padStart(5);
    print(`${cells.join('  ')}  ${share}  ${project} ${commit.slice(0, 7)}`);
    return { held: held!, changes: changes!, git, own };
  });
  const sum = (field: keyof (typeof rows)[0]) => rows.reduce((all, row) => all + row[field], 0);
  const share = median(rows.map(({ git, own }) => own / git));
  print(`${rows.length} commits, ${sum('held')} snapshots, ${sum('changes')} changes.`);
  print(
    `${sum('own')} characters against ${sum('git')}; median share ${(100 * share).toFixed(1)}%.`,
  );
});

withData('a planted edit among 300 snapshots', () => {
  const ranks = commits().flatMap(({ snapshots }) => {
    // Copies of a commit's smallest snapshot share all their edits, and one gets a word changed.
    const model = snapshots.reduce((a, b) => (a.after.length <= b.after.length ? a : b));
    const word = [...model.after.matchAll(/(?<=["\s])[a-z]{4,}(?=["\s])/g)].at(-1);
    if (!word) return [];
    const pairs = Array.from({ length: 300 }, (_, at) => ({ ...model, name: `copy ${at}` }));
    pairs[150]!.after = `${model.after.slice(0, word.index)}planted${model.after.slice(word.index)}`;
    const { changes } = repositoryOf(pairs).json();
    return changes.findIndex(({ to }: { to: string }) => to.includes('planted'));
  });
  print(
    `\nThe planted edit is first in ${ranks.filter((at) => at === 0).length} of ${ranks.length}.`,
  );
});

withData("a commit's own edit at one more place", () => {
  const results = commits().flatMap(({ snapshots }) =>
    plantIn(snapshots.filter(({ before, after }) => before !== null && after !== null)),
  );
  const [apart, first] = [
    results.filter((one) => one.isApart),
    results.filter((one) => one.isFirst),
  ];
  print(
    `\nOf ${results.length}, ${apart.length} are a change of their own, and ${first.length} come first.`,
  );
});

withData('the largest commit', () => {
  const { snapshots } = commits().reduce((a, b) =>
    a.snapshots.length > b.snapshots.length ? a : b,
  );
  const tenth = snapshots.filter((_, at) => at % 10 === 0);
  report('snapsmith diff, the largest commit', {
    [`every tenth snapshot (${tenth.length})`]: timeOf(tenth),
    [`all (${snapshots.length})`]: timeOf(snapshots),
  });
});

test('ten times the snapshots', () => {
  const button = (n: number, variant: string) =>
    `<form>\n${`  <button\n    class="btn ${variant}"\n  >\n    Save ${n}\n  </button>\n`.repeat(5)}</form>`;
  const pairs = (length: number) =>
    Array.from({ length }, (_, n) => ({
      file: `${Math.floor(n / 50)}.test.js.snap`,
      name: `button ${n} 1`,
      before: button(n, 'btn-primary'),
      after: button(n % 100 === 0 ? n + 1 : n, 'btn-brand'),
    }));
  report('snapsmith diff, generated snapshots', {
    '2,000': timeOf(pairs(2000)),
    '20,000': timeOf(pairs(20_000)),
  });
});

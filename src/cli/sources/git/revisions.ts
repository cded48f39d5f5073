import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe } from '../../../core/options/errors';
import { CannotRun } from '../../cannot-run';
import type { Repository } from './repository';

/** Two trees by their ids, so that nothing a user typed reaches later commands. */
export interface Revisions {
  base: string;
  /** Nothing for the working tree. */
  head?: string;
}

/** Reads `<base> [<head>]`, `<base>..<head>` and `<base>...<head>` as `git diff` does. */
export function resolveRevisions(repository: Repository, words: readonly string[]): Revisions {
  const [first, second] = words;
  if (first === undefined) {
    // Before the first commit, everything is new.
    return { base: idOf(repository, 'HEAD^{tree}') ?? repository.emptyTree() };
  }
  const [, from, dots, to] = /^(.*?)(\.\.\.?)(.*)$/s.exec(first) ?? [];
  if (dots === undefined) {
    const base = treeOf(repository, first);
    return second === undefined ? { base } : { base, head: treeOf(repository, second) };
  }
  if (second !== undefined) {
    throw new CannotRun(
      `${describe(first)} names both revisions, so diff has no use for ${describe(second)}. A path goes after "--".`,
    );
  }
  const [base, head] = [from || 'HEAD', to || 'HEAD'].map((name) => objectOf(repository, name));
  const start = dots === '..' ? base : repository.line(['merge-base', base!, head!]);
  if (!start) {
    throw new CannotRun(
      `the two sides of ${describe(first)} have no commit in common. In a shallow clone, run "git fetch --unshallow" first.`,
    );
  }
  return { base: treeOf(repository, start), head: treeOf(repository, head!) };
}

function treeOf(repository: Repository, name: string): string {
  const tree = idOf(repository, `${objectOf(repository, name)}^{tree}`);
  if (tree) return tree;
  throw new CannotRun(`${describe(name)} is no commit. Give a branch, a tag or a commit.`);
}

function objectOf(repository: Repository, name: string): string {
  const id = idOf(repository, name);
  if (id) return id;
  const remedy =
    name && existsSync(resolve(repository.folder, name))
      ? 'A path goes after "--".'
      : 'Give a branch, a tag or a commit that has been fetched.';
  throw new CannotRun(`git knows no revision ${describe(name)}. ${remedy}`);
}

function idOf(repository: Repository, name: string): string | undefined {
  if (name.startsWith('-')) return undefined;
  const id = repository.line(['rev-parse', '--verify', '--quiet', name]);
  return id && /^[\da-f]+$/.test(id) ? id : undefined;
}

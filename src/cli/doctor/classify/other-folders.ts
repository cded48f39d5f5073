// A snapshot from another machine holds that machine's folders, which maskPaths() here doesn't know.
// They are recognised by what follows: `/Users/ada/shop/src/a.ts` is this project's `src/a.ts`.
import { homedir, tmpdir } from 'node:os';
import { partsOf, rulesAmong } from '../../../core/rules/brand';
import { RulePass } from '../../../core/rules/rule-pass';
import type { Rule } from '../../../core/rules/rule';
import { ABSOLUTE_PATH } from '../../../shapes/folders';
import { maskPaths } from '../../../text/mask-paths';

const ABSOLUTE = new RegExp(ABSOLUTE_PATH, 'gi');
const LABELLED = /(<root>|<home>|<tmp>)([^\s"'`<>|:,;()]*)/g;
/** Nobody has a project or a home there: `/etc/shop/config.json` is no `<root>/config.json`. */
const SYSTEM_FOLDER =
  /^\/(?:etc|s?bin|dev|proc|sys|run|var\/(?:log|run|cache)|usr\/(?:local\/)?(?:etc|s?bin|lib|share))(?:\/|$)/;
const MAX_TRIES = 100;

const slashed = (path: string): string => path.replace(/\\+/g, '/');
const lineBefore = (text: string, at: number): string =>
  text.slice(text.lastIndexOf('\n', at) + 1, at);

interface Replaced {
  /** The stored text, then those of the runs. */
  texts: string[];
  from: string;
  to: string;
}

export class OtherFolders {
  private readonly rules = new Map<string, Rule>();
  private readonly pass = new RulePass([this.ruleFor(process.cwd())]);
  private readonly here: Record<string, string> = {
    '<root>': slashed(process.cwd()),
    '<home>': slashed(homedir()),
    '<tmp>': slashed(tmpdir()),
  };

  /** The texts with the stored one's folders turned into this machine's, if it has any. */
  replaceIn(texts: readonly string[]): Replaced | undefined {
    const [stored, first] = texts as [string, string];
    if (!first.includes('/') && !first.includes('\\')) return undefined;
    const folders = this.foldersIn(stored, first);
    if (folders.length === 0) return undefined;
    let moved = stored;
    for (const [folder, label] of folders) moved = this.rewrite(moved, folder, this.here[label]!);
    const ours = texts
      .slice(1)
      .map((text) => this.rewrite(text, process.cwd(), this.here['<root>']!));
    const [from, label] = folders[0]!;
    return { texts: [moved, ...ours], from, to: this.here[label]! };
  }

  /** Each folder that stands in the stored text where the received one has one of ours. */
  private foldersIn(stored: string, received: string): [folder: string, label: string][] {
    const masked = this.pass.maskText(received);
    if (masked === received) return [];
    const kept = new Set(received.match(ABSOLUTE));
    const paths = [...stored.matchAll(ABSOLUTE)].filter(([path]) => !kept.has(path));
    const found = new Map<string, string>();
    const ours = [...masked.matchAll(LABELLED)].slice(0, MAX_TRIES);
    for (const { 1: label, 2: rest, index } of ours) {
      if (found.has(label!)) continue;
      const steps = rest!.split('/').length - 1;
      const twin = paths.find(({ 0: path, index: at }) =>
        steps > 0
          ? slashed(path).endsWith(rest!)
          : lineBefore(stored, at) === lineBefore(masked, index),
      );
      const folder = twin?.[0]
        .split(/[\\/]+/)
        .slice(0, steps > 0 ? -steps : undefined)
        .join('/');
      if (folder?.includes('/') && this.isForeign(folder, label!)) found.set(label!, folder);
    }
    return Array.from(found, ([label, folder]): [string, string] => [folder, label]).sort(
      ([a], [b]) => b.length - a.length,
    );
  }

  /** A path that has moved within this machine's folders has changed for real. */
  private isForeign(folder: string, label: string): boolean {
    const { here } = this;
    const isWithin = (inner: string, outer: string): boolean => `${inner}/`.startsWith(`${outer}/`);
    return (
      !SYSTEM_FOLDER.test(folder) &&
      !isWithin(folder, here[label]!) &&
      !isWithin(folder, here['<root>']!) &&
      !Object.values(here).some((ours) => isWithin(ours, folder))
    );
  }

  /** Has the mask itself find `folder`, with its rules for where a path starts and ends. */
  private rewrite(text: string, folder: string, replacement: string): string {
    const { pass } = this;
    let result = '';
    let read = 0;
    for (const span of this.ruleFor(folder).find!(text, undefined, pass) ?? []) {
      const written = span.write(pass);
      if (span.start < read || (written !== '<root>' && written !== '/')) continue;
      result += text.slice(read, span.start) + (written === '/' ? written : replacement);
      read = span.end;
    }
    return result + text.slice(read);
  }

  private ruleFor(root: string): Rule {
    if (!this.rules.has(root)) this.rules.set(root, rulesAmong(partsOf(maskPaths({ root }))!)[0]!);
    return this.rules.get(root)!;
  }
}

import type { Place } from '../../../core/rules/place';
import type { Passing } from '../../sources/snapshot';
import { namesOf } from './name-index';
import type { Remedy } from './remedy';

/** A place to put serializers, and those to put there. */
export class Scope {
  readonly chosen = new Set<Remedy>();
  /** Those that together were seen to hide a real change. */
  readonly banned = new Set<Remedy>();
  private readonly byName = new Map<string | undefined, Remedy[]>();

  constructor(readonly where: 'setup' | 'project' | 'test-file' | 'assertion') {}

  choose(remedy: Remedy): void {
    if (this.chosen.has(remedy)) return;
    this.chosen.add(remedy);
    if (remedy.traits.effect !== 'replace') return;
    const size = (name: string): number => this.byName.get(name)?.length ?? 0;
    const name = remedy.traits.needs?.toSorted((a, b) => size(a) - size(b))[0];
    if (!this.byName.get(name)?.push(remedy)) this.byName.set(name, [remedy]);
  }

  reset(): void {
    this.chosen.clear();
    this.byName.clear();
  }

  /** The chosen serializers that take away the value at a place, or one around it. */
  covering(place: Place): Remedy[] {
    return [undefined, ...namesOf(place)]
      .flatMap((name) => this.byName.get(name) ?? [])
      .filter((remedy) => this.chosen.has(remedy) && remedy.covers(place));
  }
}

/** Gives out the scopes that reach a snapshot. A file or an assertion may serve several projects. */
export class Scopes {
  private readonly known = new Map<string, Scope>();

  constructor(private readonly hasProjects: boolean) {}

  get all(): Iterable<Scope> {
    return this.known.values();
  }

  /** The widest first. */
  of({ file, project, name, matcher, format }: Passing): Scope[] {
    if (matcher) return [this.scope('assertion', file, name)];
    if (format !== 'printed') return [];
    const own = this.hasProjects && project !== undefined ? [this.scope('project', project)] : [];
    return [this.scope('setup'), ...own, this.scope('test-file', file)];
  }

  private scope(where: Scope['where'], ...names: string[]): Scope {
    const key = [where, ...names].join('\0');
    if (!this.known.has(key)) this.known.set(key, new Scope(where));
    return this.known.get(key)!;
  }
}

// The places where a serializer can go: the setup file, a project, a test file or one assertion.
import type { Place } from '../../../core/rules/place';
import type { Passing } from '../../sources/snapshot';
import type { Candidate } from './candidate';

/** The keys and attributes on the way to a place. */
export function namesOf(place: Place): string[] {
  const names: string[] = [];
  for (let at: Place | undefined = place; at; at = at.parent) {
    if (typeof at.key === 'string') names.push(at.key);
  }
  return names;
}

/** One such place, and the serializers to put there. */
export class Scope {
  readonly chosen = new Set<Candidate>();
  /** Those that together were seen to hide a real change. */
  readonly banned = new Set<Candidate>();
  /** The chosen ones that replace a value, each under its rarest key, since there may be thousands. */
  private readonly byName = new Map<string | undefined, Candidate[]>();

  constructor(readonly where: 'setup' | 'project' | 'test-file' | 'assertion') {}

  choose(candidate: Candidate): void {
    if (this.chosen.has(candidate)) return;
    this.chosen.add(candidate);
    if (candidate.traits.effect !== 'replace') return;
    const size = (name: string): number => this.byName.get(name)?.length ?? 0;
    const name = candidate.traits.needs?.toSorted((a, b) => size(a) - size(b))[0];
    if (!this.byName.get(name)?.push(candidate)) this.byName.set(name, [candidate]);
  }

  reset(): void {
    this.chosen.clear();
    this.byName.clear();
  }

  /** The chosen serializers that take away the value at a place, or one around it. */
  covering(place: Place): Candidate[] {
    return [undefined, ...namesOf(place)]
      .flatMap((name) => this.byName.get(name) ?? [])
      .filter((candidate) => this.chosen.has(candidate) && candidate.covers(place));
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

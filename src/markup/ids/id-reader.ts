import { rowsOf, type Edition } from '../../core/options/edition';
import { idRoleOf } from '../../shapes/ids/id-attributes';
import type { IdContext, IdShape } from '../../shapes/ids/id-shape';
import { idShapes } from '../../shapes/ids/id-shapes';
import type { Survey } from '../survey';
import type { IdSpot } from './id-spots';

/** A generated part of an id, and where in the id it starts. */
export type Part = RegExpExecArray;

/** Parts with one identity get one number. A bare counter counts apart for each word before it. */
export function identityOf({ 0: part, index, input }: Part): string {
  return /^\d+$/.test(part) ? input.slice(0, index) + part : part.replaceAll('\\', '');
}

const NONE: readonly Part[] = [];
const USUAL_CONTEXTS: readonly IdContext[] = ['ids', 'data'];
const AS_IDS: readonly IdContext[] = ['ids'];

const needsVouching = (row: IdShape): boolean =>
  Boolean(row.needsLink ?? row.needsClass ?? row.needsMark ?? row.needsAttribute);

/** One pattern for many. Those that must start the id are tried there alone. */
function anyOf(rows: readonly IdShape[]): RegExp {
  const sources = rows.map(({ generated }) => generated.source);
  const leading = sources.filter((source) => source.startsWith('^')).map((rest) => rest.slice(1));
  const floating = sources.filter((source) => !source.startsWith('^'));
  return new RegExp([`^(?:${leading.join('|') || '(?!)'})`, ...floating].join('|'), 'g');
}

function partsOf(id: string, pattern: RegExp): readonly Part[] {
  pattern.lastIndex = 0;
  let parts: Part[] | undefined;
  for (let part = pattern.exec(id); part; part = pattern.exec(id)) (parts ??= []).push(part);
  return parts ?? NONE;
}

/** Finds the generated parts of ids, by one edition's rows. */
export class IdReader {
  private readonly sure: readonly IdShape[];
  private readonly doubtful: readonly IdShape[];
  private readonly byAttribute = new Map<string, readonly IdShape[]>();
  private readonly patterns = new Map<object, RegExp>();

  constructor(private readonly edition: Edition) {
    const rows = rowsOf(idShapes(), edition);
    this.sure = rows.filter((row) => !needsVouching(row));
    this.doubtful = rows.filter(needsVouching);
  }

  partsAt(id: string, spot: IdSpot, attribute = '', survey: () => Survey): readonly Part[] {
    if (spot.contexts.includes('ids')) return this.asId(id, attribute, survey);
    const parts = partsOf(id, this.surePattern(spot.contexts));
    if (parts.length > 0 || !spot.repeatsIds) return parts;
    const asId = this.asId(id, attribute, survey);
    const isNamed = ({ needsAttribute }: IdShape): boolean =>
      Boolean(needsAttribute?.[0].test(attribute));
    if (asId.length === 0 || this.doubtful.some(isNamed)) return asId;
    const known = survey().once(this, () => this.partsIn(survey().ids, survey));
    return asId.filter((part) => known.has(identityOf(part)));
  }

  private asId(id: string, attribute: string, survey: () => Survey): readonly Part[] {
    const parts = partsOf(id, this.surePattern(AS_IDS));
    if (parts.length > 0 || this.doubtful.length === 0) return parts;
    // A name is sent with the form, and libraries make one up only to group radio buttons.
    const rows = this.doubtfulIn(
      attribute === 'name' && /radio|group/i.test(id) ? 'id' : attribute,
    );
    const anyRow = this.patternFor(rows, () => rows);
    if (partsOf(id, anyRow).length === 0) return NONE;
    for (const row of rows) {
      const pattern = this.patternFor(row, () => [row]);
      const found = partsOf(id, pattern);
      if (found.length === 0) continue;
      if (row.needsClass && !survey().hasClass(row.needsClass[0])) continue;
      if (row.needsMark && !survey().hasAttribute(row.needsMark[0])) continue;
      if (!row.needsLink) return found;
      const linked = survey().once(row, () =>
        identitiesIn(linkedIds(survey(), this.edition), (other) => partsOf(other, pattern)),
      );
      const vouched = found.filter((part) => linked.has(identityOf(part)));
      if (vouched.length > 0) return vouched;
    }
    return NONE;
  }

  private doubtfulIn(attribute: string): readonly IdShape[] {
    let rows = this.byAttribute.get(attribute);
    if (!rows) {
      rows = this.doubtful.filter(({ needsAttribute, needsLink }) =>
        needsAttribute ? needsAttribute[0].test(attribute) : attribute !== 'name' || needsLink,
      );
      this.byAttribute.set(attribute, rows);
    }
    return rows;
  }

  private partsIn(ids: Iterable<string>, survey: () => Survey): Set<string> {
    return identitiesIn(ids, (id) => this.asId(id, 'id', survey));
  }

  private surePattern(contexts: readonly IdContext[]): RegExp {
    return this.patternFor(contexts, () =>
      this.sure.filter(({ within = USUAL_CONTEXTS }) => within.some((c) => contexts.includes(c))),
    );
  }

  private patternFor(key: object, rows: () => readonly IdShape[]): RegExp {
    let pattern = this.patterns.get(key);
    if (!pattern) this.patterns.set(key, (pattern = anyOf(rows())));
    return pattern;
  }
}

function identitiesIn(ids: Iterable<string>, read: (id: string) => readonly Part[]): Set<string> {
  return new Set([...ids].flatMap((id) => read(id).map(identityOf)));
}

/** The ids that one element has and another refers to. An `href` doesn't count: people write those. */
function linkedIds(survey: Survey, edition: Edition): string[] {
  return survey.attributes
    .flatMap(([name, value]) => {
      if (typeof value !== 'string') return [];
      return idRoleOf(name, edition) === 'link' ? value.split(/\s+/) : [];
    })
    .filter((id) => survey.ids.has(id));
}

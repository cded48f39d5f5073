import { rowsOf, type Edition } from '../../core/options/edition';
import { idRoleOf } from '../../shapes/ids/id-attributes';
import type { IdContext, IdShape } from '../../shapes/ids/id-shape';
import { idShapes } from '../../shapes/ids/id-shapes';
import type { Survey } from '../survey';
import type { IdSpot } from './id-spots';
import { isMadeByReact, wordEndsIn } from './react-counters';

/** The generated part of an id, such as `:r5:` in `mail-:r5:-hint`. */
export interface Part {
  text: string;
  start: number;
  /** Parts with one identity get one number. */
  identity: string;
}

const NONE: readonly Part[] = [];
const USUAL_CONTEXTS: readonly IdContext[] = ['ids', 'data'];
const AS_IDS: readonly IdContext[] = ['ids'];

/** A person might write such an id too, so the row asks for more than its shape. */
const isConditional = (row: IdShape): boolean =>
  Boolean(row.needsLink ?? row.needsClass ?? row.needsMark ?? row.needsAttribute);

/** One pattern for many. Those that must start the id are tried there alone. */
function anyOf(rows: readonly IdShape[]): RegExp {
  const sources = rows.map(({ generated }) => generated.source);
  const leading = sources.filter((source) => source.startsWith('^')).map((rest) => rest.slice(1));
  const floating = sources.filter((source) => !source.startsWith('^'));
  return new RegExp([`^(?:${leading.join('|') || '(?!)'})`, ...floating].join('|'), 'g');
}

/** The parts of `id` at which `pattern` matches `spelling`, which is of the same length. */
function partsOf(id: string, pattern: RegExp, spelling = id): readonly Part[] {
  pattern.lastIndex = 0;
  let parts: Part[] | undefined;
  for (let match = pattern.exec(spelling); match; match = pattern.exec(spelling)) {
    const text = id.slice(match.index, pattern.lastIndex);
    // The 3 of `label-3` and that of `section-3` come from two counters.
    const identity = /^\d+$/.test(text)
      ? id.slice(0, pattern.lastIndex)
      : text.replaceAll('\\', '');
    (parts ??= []).push({ text, start: match.index, identity });
  }
  return parts ?? NONE;
}

const covers = (parts: readonly Part[], at: number): boolean =>
  parts.some(({ text, start }) => start <= at && at < start + text.length);

/** Finds the generated parts of ids, by one edition's rows. */
export class IdReader {
  private readonly unconditional: readonly IdShape[];
  private readonly conditional: readonly IdShape[];
  private readonly conditionalByAttribute = new Map<string, readonly IdShape[]>();
  private readonly patterns = new Map<object, RegExp>();

  constructor(private readonly edition: Edition) {
    const rows = rowsOf(idShapes(), edition);
    this.unconditional = rows.filter((row) => !isConditional(row));
    this.conditional = rows.filter(isConditional);
  }

  partsAt(id: string, spot: IdSpot, attribute = '', survey: () => Survey): readonly Part[] {
    if (spot.contexts.includes('ids')) return this.asId(id, attribute, survey);
    const parts = this.find(id, this.patternIn(spot.contexts), survey);
    if (parts.length > 0 || !spot.repeatsIds) return parts;
    // `data-target="input-12"` counts where `id="input-12"` does, or where a row names the attribute.
    const asId = this.asId(id, attribute, survey);
    const namesAttribute = ({ needsAttribute }: IdShape): boolean =>
      Boolean(needsAttribute?.[0].test(attribute));
    if (asId.length === 0 || this.conditional.some(namesAttribute)) return asId;
    const known = survey().once(this, () =>
      identitiesIn(survey().ids, (other) => this.asId(other, 'id', survey)),
    );
    return asId.filter(({ identity }) => known.has(identity));
  }

  private asId(id: string, attribute: string, survey: () => Survey): readonly Part[] {
    const parts = this.find(id, this.patternIn(AS_IDS), survey);
    if (parts.length > 0 || this.conditional.length === 0) return parts;
    // A name is sent with the form, and as a rule libraries make one up only to group radio buttons.
    const rows = this.conditionalIn(
      attribute === 'name' && /radio|group/i.test(id) ? 'id' : attribute,
    );
    if (
      this.find(
        id,
        this.patternFor(rows, () => rows),
        survey,
      ).length === 0
    )
      return NONE;
    for (const row of rows) {
      const pattern = this.patternFor(row, () => [row]);
      const found = this.find(id, pattern, survey);
      if (found.length === 0) continue;
      if (row.needsClass && !survey().hasClass(row.needsClass[0])) continue;
      if (row.needsMark && !survey().hasAttribute(row.needsMark[0])) continue;
      if (!row.needsLink) return found;
      const linked = survey().once(row, () =>
        identitiesIn(linkedIds(survey(), this.edition), (other) => partsOf(other, pattern)),
      );
      const targets = found.filter(({ identity }) => linked.has(identity));
      if (targets.length > 0) return targets;
    }
    return NONE;
  }

  /** From edition 3 on, a word counts as a counter where React has made it. */
  private find(id: string, pattern: RegExp, survey: () => Survey): readonly Part[] {
    let parts = partsOf(id, pattern);
    if (this.edition < 3) return parts;
    let spelling = id;
    for (const at of wordEndsIn(id)) {
      if (covers(parts, at)) continue;
      // With a digit in it, the rows take the word for a counter: `radio-re0`.
      const withDigit = `${spelling.slice(0, at)}0${spelling.slice(at + 1)}`;
      const more = partsOf(id, pattern, withDigit);
      if (covers(more, at) && isMadeByReact(id.slice(0, at + 1), survey()))
        [spelling, parts] = [withDigit, more];
    }
    return parts;
  }

  private conditionalIn(attribute: string): readonly IdShape[] {
    let rows = this.conditionalByAttribute.get(attribute);
    if (!rows) {
      rows = this.conditional.filter(({ needsAttribute, needsLink }) =>
        needsAttribute ? needsAttribute[0].test(attribute) : attribute !== 'name' || needsLink,
      );
      this.conditionalByAttribute.set(attribute, rows);
    }
    return rows;
  }

  private patternIn(contexts: readonly IdContext[]): RegExp {
    return this.patternFor(contexts, () =>
      this.unconditional.filter(({ within = USUAL_CONTEXTS }) =>
        within.some((context) => contexts.includes(context)),
      ),
    );
  }

  private patternFor(key: object, rows: () => readonly IdShape[]): RegExp {
    let pattern = this.patterns.get(key);
    if (!pattern) this.patterns.set(key, (pattern = anyOf(rows())));
    return pattern;
  }
}

function identitiesIn(ids: Iterable<string>, read: (id: string) => readonly Part[]): Set<string> {
  return new Set([...ids].flatMap(read).map(({ identity }) => identity));
}

/** The ids that one element has and another refers to. An `href` doesn't count: people write those. */
function linkedIds(survey: Survey, edition: Edition): string[] {
  return survey.attributes
    .flatMap(([name, value]) =>
      typeof value === 'string' && idRoleOf(name, edition) === 'link' ? value.split(/\s+/) : [],
    )
    .filter((id) => survey.ids.has(id));
}

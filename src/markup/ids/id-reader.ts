import { rowsOf, type Edition } from '../../core/options/edition';
import { idRoleOf } from '../../shapes/ids/id-attributes';
import type { IdContext, IdShape } from '../../shapes/ids/id-shape';
import { idShapes } from '../../shapes/ids/id-shapes';
import type { Survey } from '../survey';
import { IdPattern, type Part } from './id-pattern';
import type { IdSpot } from './id-spots';

const NONE: readonly Part[] = [];
const USUAL_CONTEXTS: readonly IdContext[] = ['ids', 'data'];
const IN_CLASSES: readonly IdContext[] = ['classes'];
const AS_IDS: readonly IdContext[] = ['ids'];

/** A person might write such an id too, so the row asks for more than its shape. */
const isConditional = (row: IdShape): boolean =>
  Boolean(row.needsLink ?? row.needsClass ?? row.needsMark ?? row.needsAttribute);

/** Finds the generated parts of ids, by one edition's rows. */
export class IdReader {
  private readonly unconditional: readonly IdShape[];
  private readonly conditional: readonly IdShape[];
  private readonly conditionalByAttribute = new Map<string, readonly IdShape[]>();
  private readonly patterns = new Map<object, IdPattern>();

  constructor(private readonly edition: Edition) {
    const rows = rowsOf(idShapes(), edition);
    this.unconditional = rows.filter((row) => !isConditional(row));
    this.conditional = rows.filter(isConditional);
  }

  partsAt(id: string, spot: IdSpot, attribute = '', survey: () => Survey): readonly Part[] {
    if (spot.contexts.includes('ids')) return this.asId(id, attribute, survey);
    const parts = this.patternIn(spot.contexts).partsIn(id, survey);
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

  /** Whether a class may have an id in it, in some markup. */
  mayBeInClass(name: string): boolean {
    return this.patternIn(IN_CLASSES).mayMatch(name);
  }

  private asId(id: string, attribute: string, survey: () => Survey): readonly Part[] {
    const parts = this.patternIn(AS_IDS).partsIn(id, survey);
    if (parts.length > 0 || this.conditional.length === 0) return parts;
    // A name is sent with the form, and as a rule libraries make one up only to group radio buttons.
    const rows = this.conditionalIn(
      attribute === 'name' && /radio|group/i.test(id) ? 'id' : attribute,
    );
    if (!this.patternFor(rows, () => rows).mayMatch(id)) return NONE;
    for (const row of rows) {
      const pattern = this.patternFor(row, () => [row]);
      const found = pattern.partsIn(id, survey);
      if (found.length === 0) continue;
      if (row.needsClass && !survey().hasClass(row.needsClass[0])) continue;
      if (row.needsMark && !survey().hasAttribute(row.needsMark[0])) continue;
      if (!row.needsLink) return found;
      const linked = survey().once(row, () =>
        identitiesIn(linkedIds(survey(), this.edition), (other) => pattern.partsIn(other, survey)),
      );
      const targets = found.filter(({ identity }) => linked.has(identity));
      if (targets.length > 0) return targets;
    }
    return NONE;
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

  private patternIn(contexts: readonly IdContext[]): IdPattern {
    return this.patternFor(contexts, () =>
      this.unconditional.filter(({ within = USUAL_CONTEXTS }) =>
        within.some((context) => contexts.includes(context)),
      ),
    );
  }

  private patternFor(key: object, rows: () => readonly IdShape[]): IdPattern {
    let pattern = this.patterns.get(key);
    if (!pattern) this.patterns.set(key, (pattern = new IdPattern(rows(), this.edition)));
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

import { alignNodes } from '../align/align-nodes';
import { commonItems } from '../../../core/diff/common-items';
import { isBracket } from '../align/likeness';
import { stepsThrough, type Step } from '../align/steps';
import type { Occurrence } from '../group/change';
import { outlineOf, type Node } from '../parse/parse';
import { attributeEdit, dedented, endOfBlock, endsOf, type AddEdit } from './blocks';
import { isClassList, recordClasses } from './class-edits';
import { Layout, type Shift } from './layout';
import { withMoves, withRenames } from './moves';
import { Recorder } from './recorder';
import { recordWords } from './word-edits';

/** What holds a list of siblings. */
interface Parent {
  /** The nearest key, attribute or element. */
  name: string;
  /** The name only helps a reader, as that of a selector or of a long string does. */
  isAside?: boolean;
  /** Where the list ends in each text. */
  ends: [old: number, now: number];
  shift?: Shift;
  isRoot?: boolean;
}

/** The edits that turn one text into another. Together they hold every character that differs. */
export function editsBetween(before: string, after: string): Occurrence[] {
  const recorder = new Recorder(before, after);
  // The quotes around a printed string belong to neither its first line nor its last.
  const quote = [before, after].every((text) => /^"[^]*"$/.test(text)) ? 1 : 0;
  const [old, now] = [before, after].map((text) =>
    outlineOf(text, { start: quote, end: text.length - quote }),
  );
  recorder.skipIfEqual(quote, quote);
  const ends: Parent['ends'] = [before.length - quote, after.length - quote];
  recordSiblings(recorder, alignNodes(old!, now!), { name: '', ends, isRoot: true });
  return withRenames(withMoves(recorder.occurrences));
}

function recordSiblings(recorder: Recorder, steps: Step<Node>[], holder: Parent): void {
  const layout = new Layout(recorder, holder.shift);
  const wraps = new Map<Node, Occurrence>();
  const lastWith = (side: 'old' | 'now'): number => steps.findLastIndex((step) => step[side]);
  const last = { old: lastWith('old'), now: lastWith('now') };
  for (let at = 0; at < steps.length; at++) {
    const { old, now, end } = steps[at]!;
    const { under } = (now ?? old)!;
    const parent = under ? { ...holder, name: under, isAside: false } : holder;
    if (old && now) {
      const shift = layout.reach(old.start, now.start, nameOf(old) || parent.name);
      if (!recorder.skipIfEqual(old.tailEnd, now.tailEnd)) {
        recordNode(recorder, old, now, { ...parent, shift });
      }
      // In JSON the last entry has no comma, so it gains or loses one with those after it.
      const isLast = last[old.tailEnd === old.end ? 'old' : 'now'] === at;
      if (isLast && at + 1 < steps.length) {
        recorder.hold(old.end, now.end);
      } else recordWords(recorder, old.end, now.end, { where: nameOf(old), within: parent.name });
      continue;
    }
    const side = old ? 'old' : 'now';
    const node = (old ?? now)!;
    const addEdit: AddEdit = (kind, where, text) => {
      const edit = { kind, where, from: old ? text : '', to: now ? text : '' };
      return Object.assign(recorder.add(edit, parent.name), { list: holder });
    };
    if (end === 'head') {
      wraps.set(node, addEdit('wrap', '', endsOf(node)));
      layout.take(side, node.start, node.headEnd, wraps.get(node)!);
    } else if (end === 'tail') {
      layout.take(side, node.tailStart, node.end, wraps.get(node)!);
    } else if (node.kind === 'attribute') {
      layout.take(side, node.start, node.end, attributeEdit(node, side, addEdit));
    } else {
      at = endOfBlock(steps, at, side);
      const final = steps[at]![side]!;
      const where =
        node.kind === 'element' ? '' : node.label || (parent.isAside ? '' : parent.name);
      const edit = addEdit('block', where, dedented(node, node.start, final.tailEnd));
      layout.take(side, node.start, final.end, edit);
    }
  }
  layout.reach(...holder.ends, holder.name, holder.isRoot);
}

const nameOf = ({ kind, label }: Node): string => (kind === 'element' ? `<${label}` : label);

function recordNode(recorder: Recorder, old: Node, now: Node, parent: Parent): void {
  if (old.kind === 'element') return recordElement(recorder, old, now, parent.shift);
  if (old.kind === 'attribute' && old.size === 1 && now.size === 1) {
    return recordValue(recorder, old, now, parent.name);
  }
  const key = old.label === now.label ? old.label : '';
  const head = old.text.slice(old.start, old.headEnd);
  const keyLength = key ? (/^.*?(?:: | => | = )/.exec(head)?.[0].length ?? 0) : 0;
  const where = key || (parent.isAside ? '' : parent.name);
  const setting = { where, within: where === parent.name ? '' : parent.name, keyLength };
  // A string that gains or loses its line breaks has no lines to be matched.
  if (isBracket(old) !== isBracket(now))
    return recordWords(recorder, old.tailEnd, now.tailEnd, setting);
  recordWords(recorder, old.headEnd, now.headEnd, setting);
  const opening = key ? undefined : /^(.{1,80}) \{$/.exec(head)?.[1];
  const selector = opening && !/^[A-Z]\w*$/.test(opening) ? opening : undefined;
  recordSiblings(recorder, alignNodes(old.children, now.children), {
    name: key || selector || parent.name,
    isAside: head.endsWith('"') || (!key && (selector !== undefined || parent.isAside)),
    ends: [old.tailStart, now.tailStart],
    shift: parent.shift,
  });
  recordWords(recorder, old.tailEnd, now.tailEnd, { ...setting, keyLength: 0 });
}

function recordValue(recorder: Recorder, old: Node, now: Node, within: string): void {
  const attribute = old.label;
  const setting = { where: attribute, within, attribute };
  const [a, b] = [old.inner!, now.inner!];
  // Where the quotes differ too, the whole attribute is compared as words.
  if (recorder.skipIfEqual(a.start, b.start)) {
    if (isClassList(attribute)) recordClasses(recorder, [a.end, b.end], attribute, within);
    else recordWords(recorder, a.end, b.end, setting);
  }
  recordWords(recorder, old.end, now.end, setting);
}

function recordElement(recorder: Recorder, old: Node, now: Node, shift?: Shift): void {
  const name = nameOf(now);
  const count = recorder.occurrences.length;
  let renaming: Occurrence | undefined;
  recorder.advance(
    old.start + nameOf(old).length,
    now.start + name.length,
    (from, to) => (renaming = recorder.add({ kind: 'words', where: '', from, to }, '')),
  );
  const labels = ({ attributes }: Node): string[] => attributes.map(({ label }) => label);
  const steps = stepsThrough(
    [old.attributes, now.attributes],
    commonItems(labels(old), labels(now)),
  );
  recordSiblings(recorder, steps, { name, ends: [old.inner!.start, now.inner!.start], shift });

  // `<a />` becomes `<a>` and `</a>` with its first child, and `/>` moves with the attributes.
  const isFilled = (old.size === 1) !== (now.size === 1);
  const ownEdit = (from: string, to: string): Occurrence =>
    recorder.add({ kind: 'words', where: name, from, to }, '');
  let ending: Occurrence | undefined;
  if (isFilled) recorder.hold(old.headEnd, now.headEnd);
  else {
    recorder.advance(old.headEnd, now.headEnd, (from, to) => {
      const isLayout = from.trim() === to.trim() && steps.some((step) => !step.old || !step.now);
      return isLayout ? recorder.occurrences[count]! : (ending = ownEdit(from, to));
    });
  }
  const firstChild = recorder.occurrences.length;
  recordSiblings(recorder, alignNodes(old.children, now.children), {
    name,
    ends: [old.tailStart, now.tailStart],
    shift,
  });
  const filling = isFilled ? recorder.occurrences[firstChild] : undefined;
  recorder.advance(
    old.tailEnd,
    now.tailEnd,
    (from, to) => renaming ?? filling ?? ending ?? ownEdit(from, to),
  );
}

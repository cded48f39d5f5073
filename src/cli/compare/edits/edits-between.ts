// Walks two trees as the aligner pairs them, and turns what differs into edits.
import { alignNodes } from '../align/align-nodes';
import type { Side, Step } from '../align/steps';
import { isBracket, parseVersions, type Node } from '../parse/parse';
import { isClassList, recordClasses } from './class-edits';
import type { Edit, EditKind } from './edit';
import { joinMovesAndRenames, withoutRuleNumbers } from './moves';
import { Paths } from './paths';
import { Recorder } from './recorder';
import { WhiteSpace, type Shift } from './white-space';
import { recordWords } from './word-edits';

export type Aligner = (before: readonly Node[], after: readonly Node[]) => Step<Node>[];

/** What holds a list of siblings. */
interface Parent {
  /** The nearest key, attribute or element. */
  name: string;
  /** The name only helps a reader, as that of a selector or of a long string does. */
  isAside?: boolean;
  /** Where the list ends in each text. */
  ends: [before: number, after: number];
  shift?: Shift;
  align: Aligner;
  areAttributes?: boolean;
  isRoot?: boolean;
}

/** The edits that turn one text into another. Together they hold every character that differs. */
export function editsBetween(before: string, after: string): Edit[] {
  return compareTexts(before, after).edits;
}

/** The same, with the tree of the earlier text. */
export function compareTexts(before: string, after: string): { root: Node; edits: Edit[] } {
  const [root, other] = parseVersions([before, after]) as [Node, Node];
  return { root, edits: joinMovesAndRenames(editsBetweenTrees(root, other)) };
}

/** `align` pairs the siblings outside strings. What went to another parent is removed and added. */
export function editsBetweenTrees(before: Node, after: Node, align: Aligner = alignNodes): Edit[] {
  const walk = new TreeWalk(new Recorder({ before: before.text, after: after.text }));
  walk.recorder.skipIfEqual(before.headEnd, after.headEnd);
  walk.children(before, after, { name: '', align, isRoot: true });
  return walk.recorder.edits;
}

const nameOf = ({ kind, label }: Node): string => (kind === 'element' ? `<${label}` : label);

class TreeWalk {
  private readonly paths = new Paths();

  constructor(readonly recorder: Recorder) {}

  children(before: Node, after: Node, parent: Omit<Parent, 'ends'>): void {
    const align = after.kind === 'text' && after.inner ? alignNodes : parent.align;
    const ends: Parent['ends'] = [before.tailStart, after.tailStart];
    this.siblings(align(before.children, after.children), after, { ...parent, align, ends });
  }

  private siblings(steps: Step<Node>[], holder: Node, list: Parent): void {
    const { recorder, paths } = this;
    const whiteSpace = new WhiteSpace(recorder, list.shift, list.areAttributes === true);
    // A wrapper has a step for each end, and a node that has moved has one for each place.
    const begun = new Map<Node, Edit>();
    const lastWith = (side: Side): number => steps.findLastIndex((step) => step[side]);
    const last = { before: lastWith('before'), after: lastWith('after') };
    for (let at = 0; at < steps.length; at++) {
      const { before, after, end, twin } = steps[at]!;
      const node = (after ?? before)!;
      const key = keyAbove(node);
      const parent = key ? { ...list, name: key, isAside: false } : list;
      if (before && after) {
        recorder.path = () => paths.to(after);
        const shift = whiteSpace.reach(before.start, after.start, nameOf(before) || parent.name);
        if (recorder.skipIfEqual(before.end, after.end)) continue;
        this.node(before, after, { ...parent, shift });
        // In JSON the last entry has no comma, so it gains or loses one with those after it.
        const isLast = last[before.tailEnd === before.end ? 'before' : 'after'] === at;
        const setting = { where: nameOf(before), within: parent.name };
        if (isLast && at + 1 < steps.length) recorder.hold(before.end, after.end);
        else recordWords(recorder, before.end, after.end, setting);
        continue;
      }
      const side = before ? 'before' : 'after';
      recorder.path = () => paths.around(node);
      const addEdit = (kind: EditKind, where: string, text: string, to = node.tailEnd): Edit => {
        const content = { kind, where, from: before ? text : '', to: after ? text : '' };
        const edit = recorder.add(content, parent.name);
        edit.list = list;
        edit[side] = { start: node.start, end: to };
        return edit;
      };
      if (twin) {
        const move = begun.get(twin) ?? this.move(before ?? twin, after ?? twin, parent);
        whiteSpace.take(side, node.start, node.end, begun.set(node, move).get(node)!);
      } else if (end === 'head') {
        begun.set(node, addEdit('wrap', '', endsOf(node)));
        whiteSpace.take(side, node.start, node.headEnd, begun.get(node)!);
      } else if (end === 'tail') {
        whiteSpace.take(side, node.tailStart, node.end, begun.get(node)!);
      } else if (node.kind === 'attribute') {
        whiteSpace.take(side, node.start, node.end, attributeEdit(node, side, addEdit));
      } else {
        at = endOfBlock(steps, at, side);
        const { tailEnd, end } = steps[at]![side]!;
        const where =
          node.kind === 'element' ? '' : node.label || (parent.isAside ? '' : parent.name);
        const edit = addEdit('block', where, dedented(node, tailEnd), tailEnd);
        whiteSpace.take(side, node.start, end, edit);
      }
    }
    recorder.path = () => paths.to(holder);
    whiteSpace.reach(...list.ends, list.name, list.isRoot);
  }

  /** One edit for the new place, and those that the node has besides. */
  private move(before: Node, after: Node, parent: Parent): Edit {
    const { recorder } = this;
    const to = after.kind === 'attribute' ? after.label : withoutRuleNumbers(dedented(after));
    const move = recorder.add({ kind: 'move', where: '', from: '', to }, parent.name);
    move.before = { start: before.start, end: before.tailEnd };
    move.after = { start: after.start, end: after.tailEnd };
    recorder.path = () => this.paths.to(after);
    recorder.reread({ before: before.start, after: after.start }, () =>
      this.node(before, after, parent),
    );
    return move;
  }

  private node(before: Node, after: Node, parent: Parent): void {
    const { recorder } = this;
    if (recorder.skipIfEqual(before.tailEnd, after.tailEnd)) return;
    if (before.kind === 'element') return this.element(before, after, parent);
    if (before.kind === 'attribute' && before.size === 1 && after.size === 1) {
      return this.attribute(before, after, parent.name);
    }
    const key = before.label === after.label ? before.label : '';
    const head = before.text.slice(before.start, before.headEnd);
    const keyLength = key ? (/^.*?(?:: | => | = )/.exec(head)?.[0].length ?? 0) : 0;
    const where = key || (parent.isAside ? '' : parent.name);
    const setting = { where, within: where === parent.name ? '' : parent.name, keyLength };
    // A string that gains or loses its line breaks has no lines to be matched.
    const hasParts = (node: Node): boolean => node.size > 1 || isBracket(node);
    if (!hasParts(before) || !hasParts(after)) {
      return recordWords(recorder, before.tailEnd, after.tailEnd, setting);
    }
    recordWords(recorder, before.headEnd, after.headEnd, setting);
    const opening = key ? undefined : /^(.{1,80}) \{$/.exec(head)?.[1];
    const selector = opening && !/^[A-Z]\w*$/.test(opening) ? opening : undefined;
    this.children(before, after, {
      name: key || selector || parent.name,
      isAside: head.endsWith('"') || (!key && (selector !== undefined || parent.isAside)),
      shift: parent.shift,
      align: parent.align,
    });
    recordWords(recorder, before.tailEnd, after.tailEnd, { ...setting, keyLength: 0 });
  }

  private attribute(before: Node, after: Node, within: string): void {
    const { recorder } = this;
    const attribute = before.label;
    const setting = { where: attribute, within, attribute };
    const [a, b] = [before.inner!, after.inner!];
    // Where the quotes differ too, the whole attribute is compared as words.
    if (recorder.skipIfEqual(a.start, b.start)) {
      if (isClassList(attribute)) recordClasses(recorder, [a.end, b.end], attribute, within);
      else recordWords(recorder, a.end, b.end, setting);
    }
    recordWords(recorder, before.end, after.end, setting);
  }

  private element(before: Node, after: Node, { shift, align }: Parent): void {
    const { recorder } = this;
    const name = nameOf(after);
    const firstEdit = recorder.edits.length;
    let renaming: Edit | undefined;
    recorder.advance(
      before.start + nameOf(before).length,
      after.start + name.length,
      (from, to) => (renaming = recorder.add({ kind: 'words', where: '', from, to }, '')),
    );
    const ends: Parent['ends'] = [before.inner!.start, after.inner!.start];
    // Most elements on the way to an edit have the same attributes as before.
    const steps = recorder.skipIfEqual(...ends) ? [] : align(before.attributes, after.attributes);
    if (recorder.at.before < ends[0] || recorder.at.after < ends[1])
      this.siblings(steps, after, { name, ends, shift, align, areAttributes: true });

    // `<a />` becomes `<a>` and `</a>` with its first child, and `/>` moves with the attributes.
    const isFilled = (before.size === 1) !== (after.size === 1);
    const ownEdit = (from: string, to: string): Edit =>
      recorder.add({ kind: 'words', where: name, from, to }, '');
    let ending: Edit | undefined;
    if (isFilled) recorder.hold(before.headEnd, after.headEnd);
    else {
      recorder.advance(before.headEnd, after.headEnd, (from, to) => {
        const isLayout =
          from.trim() === to.trim() && steps.some((one) => !one.before || !one.after);
        return isLayout ? recorder.edits[firstEdit]! : (ending = ownEdit(from, to));
      });
    }
    const firstInChildren = recorder.edits.length;
    this.children(before, after, { name, shift, align });
    const filling = isFilled ? recorder.edits[firstInChildren] : undefined;
    recorder.advance(
      before.tailEnd,
      after.tailEnd,
      (from, to) => renaming ?? filling ?? ending ?? ownEdit(from, to),
    );
  }
}

/** The key that a line stands under by its indentation alone, as in YAML. */
function keyAbove({ heading }: Node): string | undefined {
  const key = heading?.text[heading.end - 1] === ':' ? heading : heading?.heading;
  return key?.text[key.end - 1] === ':' ? key.label : undefined;
}

/** A node's text up to `end`, without the indentation of the line that it starts on. */
function dedented({ text, indent, start, tailEnd }: Node, end = tailEnd): string {
  const block = text.slice(start, end);
  if (!block.includes('\n')) return block;
  const margins = Array.from(block.matchAll(/\n([ \t]*)(?=[^\n])/g), (match) => match[1]!.length);
  const margin = indent >= 0 ? indent : margins.reduce((a, b) => Math.min(a, b), block.length);
  return block.replace(/\n([ \t]+)/g, (whole, space: string) =>
    space.length < margin ? whole : `\n${space.slice(margin)}`,
  );
}

/** The two ends of a wrapper, on one line: `<a href="/">…</a>`. */
function endsOf(node: Node): string {
  const { text, kind, label, attributes } = node;
  const parts = attributes.map((one) => ` ${dedented(one)}`);
  const head =
    kind === 'element' ? `<${label}${parts.join('')}>` : text.slice(node.start, node.headEnd);
  return `${head}…${text.slice(node.tailStart, node.tailEnd)}`;
}

/** An element's first class is the same edit as one that joins others. */
function attributeEdit(
  node: Node,
  side: Side,
  addEdit: (kind: EditKind, where: string, text: string) => Edit,
): Edit {
  const text = dedented(node);
  const classes = isClassList(node.label) && /^\w+="([^\s"]+(?: [^\s"]+)*)"$/.exec(text)?.[1];
  const edits = classes
    ? classes.split(' ').map((name) => addEdit('class', node.label, name))
    : [addEdit('attribute', node.label, text)];
  const context = { before: '<div></div>', after: '<div></div>' };
  context[side] = `<div ${text}></div>`;
  for (const edit of edits) edit.context = context;
  return edits[0]!;
}

/** The last step of the added or removed block that starts at this one. */
function endOfBlock(steps: readonly Step<Node>[], start: number, side: Side): number {
  for (let at = start; ; at++) {
    const { before, after, end, twin, [side]: next } = steps[at + 1] ?? {};
    if (!next || (before && after) || end || twin) return at;
    if (!continuesBlock(steps[start]![side]!, steps[at]![side]!, next)) return at;
  }
}

/** A block is a line with those indented under it, or several plain lines in a row. */
function continuesBlock(first: Node, previous: Node, node: Node): boolean {
  if (node.kind === 'attribute') return false;
  if (first.indent >= 0 && node.indent >= 0 && node.indent !== first.indent) {
    return node.indent > first.indent;
  }
  const isPlainLine = (one: Node): boolean => one.kind === 'text' && one.size === 1 && !one.label;
  const isEntry = previous.tailEnd < previous.end;
  return isPlainLine(node) && !isEntry && (isPlainLine(previous) || previous !== first);
}

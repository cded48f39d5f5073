import { commonItems, type Match } from './common-items';

/** One change, and the unchanged lines after it. Only the first block can be without a change. */
export interface Block {
  removed: string[];
  added: string[];
  common: string[];
}

/** `[a, b, c]` and `[a, x, c]` give a block of `a`, then one in which `x` replaces `b` before `c`. */
export function diffLines(
  before: readonly string[],
  after: readonly string[],
  matches: readonly Match[] = commonItems(before, after),
): Block[] {
  const blocks: Block[] = [];
  let [nextBefore, nextAfter] = [0, 0];
  const startBlock = (endBefore: number, endAfter: number): Block => {
    const removed = before.slice(nextBefore, endBefore);
    const block = { removed, added: after.slice(nextAfter, endAfter), common: [] };
    blocks.push(block);
    return block;
  };
  for (const [inBefore, inAfter] of matches) {
    const goesOn = inBefore === nextBefore && inAfter === nextAfter;
    const block = (goesOn && blocks.at(-1)) || startBlock(inBefore, inAfter);
    block.common.push(before[inBefore]!);
    [nextBefore, nextAfter] = [inBefore + 1, inAfter + 1];
  }
  if (nextBefore < before.length || nextAfter < after.length) {
    startBlock(before.length, after.length);
  }
  return blocks;
}

export const hasChange = ({ removed, added }: Block): boolean => removed.length + added.length > 0;

/** A block's unchanged lines: `context` of them next to each change, and how many lie between. */
export function contextOf(
  block: Block,
  isLast: boolean,
  context: number,
): { head: string[]; skipped: number; tail: string[] } {
  const { common } = block;
  const head = common.slice(0, hasChange(block) ? context : 0);
  const tail = isLast ? [] : common.slice(Math.max(head.length, common.length - context));
  return { head, skipped: common.length - head.length - tail.length, tail };
}

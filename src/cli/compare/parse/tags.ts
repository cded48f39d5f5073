import { TagReader, type Range, type Tag } from './tag-reader';

const TAG_START = /<(\/?)([A-Za-z][\w.:$-]*(?:\([\w.$()]*\))?)(?=[\s/>])/g;
const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
/** Tags that never end may have the text read so many times over. */
const PATIENCE = 20;

/** The tags in a range of a text. `Any<String>` and `<rootDir>` are none, as nothing closes them. */
export function findTags(text: string, range: Range): Tag[] {
  const part = text.slice(0, range.end);
  const tags: Tag[] = [];
  const reader = new TagReader(part);
  let patience = PATIENCE * (range.end - range.start);
  for (let at = range.start; patience > 0;) {
    TAG_START.lastIndex = at;
    const start = TAG_START.exec(part);
    if (!start) break;
    const tag = reader.tagAt(start.index, start[2]!, start[1] === '/');
    if (tag) tags.push(tag);
    else patience -= reader.reached - start.index;
    at = tag?.end ?? start.index + 1;
  }
  const standsAlone = (tag: Tag): boolean => text[tag.end - 2] === '/' || VOID.test(tag.name);
  const closers = pairTags(tags.filter((tag) => !standsAlone(tag)));
  return tags.filter((tag) =>
    tag.isClosing
      ? closers.has(tag)
      : tag.closer ||
        standsAlone(tag) ||
        tag.attributes.some(({ value, end }) => value.start < end),
  );
}

function pairTags(tags: Tag[]): Set<Tag> {
  const closers = new Set<Tag>();
  const open: Tag[] = [];
  const counts = new Map<string, number>();
  for (const tag of tags) {
    if (!tag.isClosing) {
      open.push(tag);
      counts.set(tag.name, (counts.get(tag.name) ?? 0) + 1);
    }
    while (tag.isClosing && counts.get(tag.name) && !closers.has(tag)) {
      const opener = open.pop()!;
      counts.set(opener.name, counts.get(opener.name)! - 1);
      if (opener.name === tag.name) closers.add((opener.closer = tag));
    }
  }
  return closers;
}

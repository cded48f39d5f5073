import type { AriaTree } from '../tree';
import { literalEntry } from './literal';
import type { Comments, EntryList, NodeEntry, PropertyEntry, Template } from './template';

// YAML needs a question mark before a key that is longer.
const MAX_IMPLICIT_KEY_LENGTH = 1024;

export function renderTree(tree: AriaTree): string {
  return renderTemplate({ children: tree.map((child) => literalEntry(child)) });
}

export function renderTemplate(template: Template): string {
  const lines: string[] = [];

  function write(indent: string, text: string, { above = [], beside }: Comments): void {
    for (const comment of above) lines.push(indent + comment);
    lines.push(`${indent}- ${text}${beside ? ` ${beside}` : ''}`);
  }

  function writeList(indent: string, list: EntryList, properties: PropertyEntry[]): void {
    if (list.mode) write(indent, `/children: ${list.mode.value}`, list.mode);
    for (const entry of properties) write(indent, `/${entry.name}: ${entry.value.source}`, entry);
    for (const entry of list.children) {
      if (entry.kind === 'text') write(indent, `text: ${entry.text.source}`, entry);
      else writeNode(indent, entry);
    }
  }

  function writeNode(indent: string, node: NodeEntry): void {
    const { key, mode, properties, children } = node;
    const count = children.length + properties.length + (mode ? 1 : 0);
    if (count === 0) return write(indent, key, node);
    const opening = key.length < MAX_IMPLICIT_KEY_LENGTH ? `${key}:` : `? ${key}\n${indent}  :`;
    const [only] = children;
    if (count === 1 && only?.kind === 'text' && !only.above && !only.beside) {
      return write(indent, `${opening} ${only.text.source}`, node);
    }
    write(indent, opening, node);
    writeList(`${indent}  `, node, properties);
  }

  writeList('', template, []);
  return lines.concat(template.below ?? []).join('\n');
}

import { LineCounter, isMap, isScalar, isSeq, parseDocument, type Scalar } from 'yaml';
import { describe, usageError } from '../../core/options/errors';
import { PROPERTY_NAMES, normalizeText, type PropertyName } from '../tree';
import { renderKey, literalValue } from './literal';
import { parseKey } from './parse-key';
import { yamlValue } from './quote';
import {
  CHILDREN_MODES,
  looksLikeRegex,
  type BrokenRegex,
  type ChildrenMode,
  type Comments,
  type NodeEntry,
  type Pattern,
  type Template,
} from './template';
import { disguiseUnquoted, type Disguised } from './unquoted';

type Text = Scalar.Parsed & { value: string };
type List = Template | NodeEntry;

const YAML_HINT = 'Check the indentation, the quotes, and the colon that ends a parent.';

/** Reads a template, or throws an error that names `caller`, the line and the column. */
export function parseTemplate(caller: string, text: string): Template {
  return new Parser(caller, text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n')).parse();
}

class Parser {
  private readonly lines = new LineCounter();
  private readonly source: string;
  private readonly disguised: Disguised;
  /** Where the last key or value ended. Only punctuation and comments follow up to the next. */
  private position = 0;
  private previous: Comments | undefined;
  private readonly brokenRegexes: BrokenRegex[] = [];

  constructor(
    private readonly caller: string,
    private readonly written: string,
  ) {
    // YAML forbids the tabs with which a source file may indent a template.
    this.source = written.replace(/^[ \t]*\t/gm, (indent) => indent.replaceAll('\t', '  '));
    this.disguised = disguiseUnquoted(this.source);
  }

  parse(): Template {
    // The failsafe schema reads every scalar as the text that was written: 1.50 stays 1.50.
    const options = { schema: 'failsafe', lineCounter: this.lines, prettyErrors: false };
    const { contents, errors } = parseDocument(this.disguised.yaml, options);
    const [error] = errors;
    if (error?.code === 'MULTIPLE_DOCS')
      this.fail('A template is one list: delete the "---".', error.pos[0]);
    if (error) this.fail(`${error.message}. ${YAML_HINT}`, error.pos[0]);
    const template: Template = { children: [], brokenRegexes: this.brokenRegexes };
    if (isSeq(contents)) this.readList(contents.items, template);
    else if (contents) this.fail('A template is a list: start each entry with "- ".', contents);
    template.below = this.commentsUpTo(this.source.length);
    return template;
  }

  private readList(items: unknown[], list: List): void {
    for (const item of items) {
      if (!isMap(item)) list.children.push(this.readNode(this.text(item, 'a role')));
      else for (const { key, value } of item.items) this.readPair(key, value, list);
    }
  }

  private readPair(keyNode: unknown, value: unknown, list: List): void {
    const key = this.text(keyNode, 'a role');
    if (key.value !== 'text' && !key.value.startsWith('/')) {
      const node = this.readNode(key);
      list.children.push(node);
      if (isSeq(value)) return this.readList(value.items, node);
      const text = this.text(value, 'a text or a list of entries after the colon', key);
      node.children.push({ kind: 'text', text: this.textPattern(text) });
      return;
    }

    const above = this.commentsUpTo(key.range[0]);
    const text = this.text(value, 'a text after the colon', key);
    const name = key.value.slice(1) as PropertyName;
    if (key.value === 'text') {
      list.children.push(this.remember({ kind: 'text', text: this.textPattern(text), above }));
    } else if (key.value === '/children') {
      list.mode = this.remember({ value: this.mode(text), above });
    } else if (!PROPERTY_NAMES.includes(name)) {
      this.fail(`There is no ${key.value}. Use /url, /placeholder or /children.`, key);
    } else if ('properties' in list) {
      list.properties = list.properties.filter((other) => other.name !== name);
      const isBlock = text.type === 'BLOCK_LITERAL' || text.type === 'BLOCK_FOLDED';
      list.properties.push(this.remember({ name, value: this.pattern(text, isBlock), above }));
    } else {
      this.fail(`${key.value} belongs to an element: indent it under one.`, key);
    }
  }

  private readNode(key: Text): NodeEntry {
    const above = this.commentsUpTo(key.range[0]);
    // Without the colon, YAML joins the children to their parent's line.
    const lineLength = this.source.slice(key.range[0], key.range[1]).search(/ *\n\s*- /);
    if (key.type === 'PLAIN' && lineLength >= 0) {
      this.fail('An entry with children ends in a colon.', key.range[0] + lineLength);
    }
    const start = key.range[0] + (key.type === 'PLAIN' ? 0 : 1);
    const head = parseKey(key.value, (problem, offset) => {
      const doubled =
        key.type === 'QUOTE_SINGLE' ? key.value.slice(0, offset).split("'").length - 1 : 0;
      return this.fail(problem, start + offset + doubled);
    });
    const spelled = this.take(key) ?? renderKey(head.role, head.name, head.states);
    return this.remember({
      kind: 'node',
      ...head,
      key: spelled,
      properties: [],
      children: [],
      above,
    });
  }

  private mode(text: Text): ChildrenMode {
    this.take(text);
    const mode = text.value as ChildrenMode;
    if (CHILDREN_MODES.includes(mode)) return mode;
    const problem = `/children can be ${CHILDREN_MODES.join(' or ')}, but not ${describe(mode)}.`;
    return this.fail(problem, text);
  }

  private textPattern(text: Text): Pattern {
    const pattern = this.pattern(text, true);
    return normalizeText(text.value) === '' ? { ...pattern, regex: /(?:)/ } : pattern;
  }

  private pattern(text: Text, normalizes: boolean): Pattern {
    const { value } = text;
    const literal = normalizes ? normalizeText(value) : value;
    const regex = looksLikeRegex(value) ? this.compile(text) : undefined;
    const source = this.take(text) ?? (regex ? yamlValue(value) : literalValue(literal).source);
    return { literal, regex, source };
  }

  private compile(text: Text): RegExp | undefined {
    try {
      return new RegExp(text.value.slice(1, -1));
    } catch (error) {
      const problem = `${(error as Error).message}. Mend it, or delete the line.`;
      this.brokenRegexes.push({ text: text.value, fail: () => this.fail(problem, text) });
      return undefined;
    }
  }

  /** Moves past a scalar, and returns its spelling if that is YAML on one line. */
  private take({ range: [start, end] }: Text): string | undefined {
    this.position = end;
    const spelling = this.source.slice(start, end);
    const isKept = !/\n|^[|>]/.test(spelling) && !this.disguised.starts.has(start);
    return isKept ? spelling : undefined;
  }

  /** Remembers the entry as the one that a comment at the end of its line belongs to. */
  private remember<const Line extends Comments>(line: Line): Line {
    return (this.previous = line);
  }

  /** The comments on lines of their own. One beside the previous entry goes to that entry. */
  private commentsUpTo(end: number): string[] | undefined {
    const between = this.source.slice(this.position, end);
    if (!between.includes('#')) return undefined;
    const comments = between.split('\n').map((line) => /#.*/.exec(line)?.[0].trimEnd());
    if (this.previous && this.source[this.position - 1] !== '\n') {
      this.previous.beside = comments.shift();
    }
    const above = comments.filter((comment) => comment !== undefined);
    return above.length > 0 ? above : undefined;
  }

  private text(node: unknown, wanted: string, near?: Text): Text {
    const isText = isScalar(node) && (node.type !== 'PLAIN' || node.value !== '');
    if (isText && typeof node.value === 'string') {
      const [start, end] = node.range!;
      if (this.disguised.starts.has(start)) node.value = this.source.slice(start, end);
      return node as Text;
    }
    return this.fail(`Expected ${wanted}.`, (node as Text | null) ?? near ?? this.position);
  }

  private fail(problem: string, place: number | { range?: number[] | null }): never {
    const { line, col } = this.lines.linePos(typeof place === 'number' ? place : place.range![0]!);
    const shown = this.source.split('\n')[line - 1] ?? '';
    const widened = shown.length - (this.written.split('\n')[line - 1] ?? '').length;
    throw usageError(
      `${this.caller}() can't read the template at line ${line}, column ${Math.max(1, col - widened)}. ${problem}\n\n` +
        `  ${shown}\n  ${' '.repeat(col - 1)}^`,
    );
  }
}

import { Cursor, type Ends } from './cursor';
import type { Hints } from '../compare/parse/hints';
import { commentOf, elementOf, Unreadable } from './stand-ins';
import { endOfStyleRules, STYLES } from './style-rules';

const TAG = /<([^\s<>/!][^\s<>/]*)(?=[\n>]| \/>)/y;
const ATTRIBUTE = /([^\s=<>"]+)=/y;

const fromHtml = (text: string): string => text.replaceAll('&lt;', '<').replaceAll('&gt;', '>');

/** The part of the reader that knows elements. Their props and children are values of any kind. */
export abstract class MarkupReader extends Cursor {
  constructor(
    text: string,
    protected readonly hints: Hints,
  ) {
    super(text);
  }

  abstract value(indentation: string, ends: Ends): unknown;
  protected abstract string(ends: Ends): string;

  /** The element or comment that starts here, if one does. */
  protected markup(indentation: string): object | undefined {
    if (!this.hints.markup) return undefined;
    if (this.text.startsWith('<!--', this.at)) return this.comment();
    const styles = this.styleRules();
    const tag = this.match(TAG);
    if (styles && !tag) throw new Unreadable();
    return tag ? this.element(tag[1]!, indentation, styles) : undefined;
  }

  private styleRules(): string | undefined {
    const start = this.at;
    this.at = endOfStyleRules(this.text, start) ?? start;
    return this.text.slice(start, this.at).trimEnd() || undefined;
  }

  private element(name: string, indentation: string, styles?: string): object {
    const props: [string, unknown][] = [];
    const closing = `\n${indentation}`;
    const closes = (at: number): boolean =>
      this.text.startsWith(`${closing}>`, at) || this.text.startsWith(`${closing}/>`, at);
    while (this.text[this.at] === '\n' && !closes(this.at)) {
      const inner = this.nextIndentation();
      const attribute = this.match(ATTRIBUTE)?.[1];
      if (attribute === undefined) throw new Unreadable();
      const next = new RegExp(`\\n${inner}[^\\s=<>"]+=["{]`, 'y');
      const ends: Ends = (at) => closes(at) || ((next.lastIndex = at), next.test(this.text));
      props.push([attribute, this.prop(inner, ends)]);
    }
    this.take(props.length > 0 ? closing : ' ');
    const children = this.take('/>') ? [] : this.children(name, indentation);
    if (styles) props.push([STYLES, styles]);
    return elementOf(this.hints.markup!, name, props, children);
  }

  private prop(indentation: string, ends: Ends): unknown {
    if (this.text[this.at] === '"') return this.string(ends);
    this.expect('{');
    const isBlock = this.text[this.at] === '\n';
    const closing = isBlock ? `\n${indentation}}` : '}';
    const value = this.value(
      isBlock ? this.nextIndentation() : indentation,
      (at) => this.text.startsWith(closing, at) && ends(at + closing.length),
    );
    this.expect(closing);
    return value;
  }

  /** Text has its `<` escaped, so each one starts a tag. Texts in a row are read as one. */
  private children(parent: string, indentation: string): unknown[] {
    const children: unknown[] = [];
    this.expect('>');
    while (!this.take(`\n${indentation}</${parent}>`)) {
      const tag = this.text.indexOf('<', this.at);
      const line = this.text.lastIndexOf('\n', tag);
      if (tag < 0 || line < this.at) throw new Unreadable();
      const isStyled = endOfStyleRules(this.text, this.at + indentation.length + 3) !== undefined;
      if (line > this.at && !isStyled) {
        const lines = this.text.slice(this.at, line).replaceAll(`\n${indentation}  `, '\n');
        children.push(fromHtml(lines.slice(1)));
        this.at = line;
      } else {
        const inner = this.nextIndentation();
        if ((this.at !== tag && !isStyled) || this.text[tag + 1] === '/') throw new Unreadable();
        children.push(this.value(inner, (at) => this.text[at] === '\n'));
      }
    }
    return children;
  }

  private comment(): object {
    this.expect('<!--');
    return commentOf(fromHtml(this.upTo('-->', () => true)));
  }
}

// Parsed HTML, in as much of the DOM's shape as markup rules read, with each part's place in the text.

export interface Stretch {
  start: number;
  end: number;
}

/** Text with its entities decoded. */
export interface DecodedText extends Stretch {
  data: string;
  /** For each entity, where it ends in `data` and in the source. */
  entities?: [inData: number, inSource: number][];
}

export interface Leaf extends DecodedText {
  /** A text, a comment, or `OTHER_NODE`. */
  nodeType: number;
  childNodes: readonly never[];
}

/** A doctype, a stray end tag or anything else that is kept as it was written. */
export const OTHER_NODE = 10;

export interface Attribute extends Stretch {
  name: string;
  value: string;
  /** Between the quotes. */
  text: DecodedText;
  quote: '"' | "'" | '' | undefined;
}

export interface Parent extends Stretch {
  nodeType: number;
  childNodes: HtmlNode[];
  /** What lies between the tags. */
  content: Stretch;
}

export class HtmlElement implements Parent {
  readonly nodeType = 1;
  readonly attributes: Attribute[] = [];
  readonly childNodes: HtmlNode[] = [];
  readonly content: Stretch = { start: 0, end: 0 };
  end = 0;

  constructor(
    readonly tagName: string,
    readonly start: number,
    /** In SVG and MathML, names keep their case and any tag may close itself. */
    readonly isForeign: boolean,
  ) {}

  getAttribute(name: string): string | null {
    return this.attributes.find((attribute) => attribute.name === name)?.value ?? null;
  }
}

export type HtmlNode = HtmlElement | Leaf;

export interface HtmlDocument extends Parent {
  /** It has a tag that is closed, or needs no closing, as `<root>/src` and `<T>` have not. */
  hasWholeElement: boolean;
}

export const isHtmlElement = (node: HtmlNode): node is HtmlElement => node.nodeType === 1;

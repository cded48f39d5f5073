// What a row in the tables of this folder says. One test runs each row's examples and near misses.
import type { Dated } from '../../core/options/edition';

interface Shape extends Dated {
  /** The names in the docs' table, joined by commas. */
  library: string;
  /** What people write, and the row must leave alone. */
  nearMisses: readonly string[];
}

/** `ids` are `id` and the attributes that refer to one. `data` is text that may hold anything. */
export type IdContext = 'ids' | 'data' | 'classes';

export interface IdShape extends Shape {
  /** Matches the generated part of one id. What a person added stays outside the match. */
  generated: RegExp;
  /** By default `ids` and `data`. A row that needs vouching counts in `ids`. */
  within?: readonly IdContext[];
  /** A person might write this shape too, so it counts only where a link leads to such an id. */
  needsLink?: boolean;
  /** Likewise, only in markup with such a class. */
  needsClass?: readonly [name: RegExp, example: string];
  /** Likewise, only in markup with such an attribute. */
  needsMark?: readonly [name: RegExp, example: string];
  /** Likewise, only in such an attribute. */
  needsAttribute?: readonly [name: RegExp, example: string];
  /** Ids, and how each prints. */
  examples: Readonly<Record<string, string>>;
}

/** A class whose hash or counter is no function of the element's own styles. */
export interface ClassShape extends Shape {
  /** Matches a whole class. The groups `kept` and `rest` stay. */
  generated: RegExp;
  /** Asked about the group `hash`, where a person might have written a word. */
  isHash?(hash: string): boolean;
  /** The counter is all that tells two such classes apart, so they are numbered. */
  isCounter?: boolean;
  /** Classes, and how each prints. */
  examples: Readonly<Record<string, string>>;
}

/** A library that writes the rules for its classes into the document. */
export interface StyleShape extends Shape {
  /** The attribute of its `<style>` elements, and a pattern for the value. */
  sheet: readonly [attribute: string, value: RegExp];
  /** That value and a hyphen start each class. */
  isPrefixed?: boolean;
  /**
   * Matches a class that may have rules there, or the rest of a prefixed one. The group `name`
   * stays, and `label` under `styles: 'ignore'`.
   */
  generated: RegExp;
  /** Such a class counts only where it starts a selector, as does one whose group `hash` is a word. */
  looksWritten?: boolean;
  /** What a class without a name prints under `styles: 'ignore'`. */
  bare: string;
  /** The class stands behind that of its component, and no other class's rules can refer to it. */
  followsComponent?: boolean;
  /** It changes its rules in the CSSOM, so the text of its sheets is out of date. */
  isLive?: boolean;
  /** An attribute of the sheet with the first word of its classes, also of those without rules. */
  titledBy?: string;
  examples: readonly string[];
}

/** An attribute, class, comment or declaration that a framework adds for its own use. */
export interface MarkShape extends Shape {
  kind: 'attribute' | 'class' | 'comment' | 'declaration';
  /** Matches the whole name, the whole text of the comment, or a declaration in `style`. */
  generated: RegExp;
  /** A declaration is a mark only on an element with such a class. */
  on?: readonly [classes: RegExp, example: string];
  /** It holds state, so it goes only under this option. */
  option?: 'ngReflect';
  examples: readonly string[];
}

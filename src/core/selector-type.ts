/** Values that have no keys for a rule to name. */
export type Leaf =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined
  | Date
  | RegExp
  | ((...args: never[]) => unknown);

/** The most paths that are spelt out. It keeps wide recursive types quick to compile. */
type Shorter = [never, 0, 1, 2, 3];

type Index = '[]' | '[*]' | `[${number}]` | `[${number | ''}:${number | ''}]`;
type Rest = '' | `.${string}` | `[${string}`;

type IsOdd<Key extends string> = Key extends
  '' | `${string}${' ' | '.' | '[' | ']' | '/' | ':' | '*'}${string}`
  ? true
  : false;

type Segment<Key> = Key extends string | number
  ? IsOdd<`${Key}`> extends true
    ? `["${Key}"]`
    : `.${Key}`
  : never;

/** What may follow a step that has led to `T`. `Seen` are the types on the way there. */
type After<T, Depth extends number, Seen> = unknown extends T
  ? Rest
  : T extends Leaf
    ? ''
    : [Depth] extends [never]
      ? Rest
      : IsAmong<T, Seen> extends true
        ? Rest
        : '' | Paths<T, Depth, Seen>;

type IsAmong<T, Seen> = true extends (Seen extends T ? (T extends Seen ? true : never) : never)
  ? true
  : false;

type Paths<T, Depth extends number, Seen> =
  T extends ReadonlyMap<unknown, unknown>
    ? Rest
    : T extends readonly (infer Item)[] | ReadonlySet<infer Item>
      ? `${Index}${After<Item, Shorter[Depth], Seen>}`
      : string extends keyof T
        ? Rest
        : | `.*${Rest | `*${Rest}`}`
          | `["${string}"]${Rest}`
          | {
              [Key in keyof T]-?: `${Segment<Key>}${After<T[Key], Shorter[Depth], Seen | T>}`;
            }[keyof T];

type FromRoot<T> = T extends Leaf
  ? never
  : T extends readonly (infer Item)[]
    ? Paths<T, 4, never> | Exclude<After<Item, 4, never>, ''>
    : Paths<T, 4, never>;

/**
 * A path into `T`, such as `.sessions[].token`. It is checked five steps deep and up to where a
 * type repeats; from there on, and without a `T`, any text goes.
 */
export type Selector<T = unknown> = unknown extends T
  ? string
  : '.' | `${string}.**${Rest}` | FromRoot<T>;

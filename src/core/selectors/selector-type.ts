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

type Index = '[]' | '[*]' | `[${number}]` | `[${string}:${string}]`;
type Unchecked = '' | `.${string}` | `[${string}`;

type Segment<Key> = Key extends string | number
  ? `${Key}` extends '' | `${string}${' ' | '.' | '[' | ']' | '/' | ':' | '*'}${string}`
    ? `["${Key}"]`
    : `.${Key}`
  : never;

// Spelling out every path of a recursive type would never end. So each step is paid from a budget,
// and costs more where the type has more branches. When it is spent, the rest goes unchecked.
type Budget = [0, 0, 0, 0, 0, 0, 0];
type Pay<Left, Cost extends 0[]> = Left extends [...Cost, ...infer Rest] ? Rest : [];

type Branches<T> = { [Key in keyof T]-?: T[Key] extends Leaf ? never : Key }[keyof T];
type OneOf<Union> = (Union extends unknown ? (f: () => Union) => void : never) extends (
  f: infer All,
) => void
  ? All extends () => infer Last
    ? Last
    : never
  : never;
type CostOf<Keys, Count extends 0[] = []> = [Keys] extends [never]
  ? Count extends [0, 0, 0, 0, 0, ...0[]]
    ? [0, 0, 0, 0, 0]
    : Count
  : Count['length'] extends 8
    ? [0, 0, 0, 0, 0, 0]
    : CostOf<Exclude<Keys, OneOf<Keys>>, [...Count, 0]>;

/** What may follow a step that has led to `T`. */
type After<T, Left> = unknown extends T
  ? Unchecked
  : T extends Leaf
    ? ''
    : Left extends []
      ? Unchecked
      : '' | Paths<T, Left>;

type Paths<T, Left> = T extends readonly (infer Item)[] | ReadonlySet<infer Item>
  ? `${Index}${After<Item, Pay<Left, [0]>>}`
  : T extends ReadonlyMap<unknown, unknown>
    ? Unchecked
    : string extends keyof T
      ? Unchecked
      : T extends { toJSON(): unknown }
        ? Unchecked
        : KeyPaths<T, Pay<Left, CostOf<Branches<T>>>>;

type KeyPaths<T, Left> = { [Key in keyof T]-?: `${Segment<Key>}${After<T[Key], Left>}` }[keyof T];

type FromRoot<T> = T extends Leaf
  ? never
  : T extends readonly (infer Item)[]
    ? Paths<T, Budget> | Exclude<After<Item, Budget>, ''>
    : Paths<T, Budget>;

/**
 * A path into `T`, such as `.sessions[].token`. Its first steps are checked, the more of them
 * the fewer branches `T` has. Without a `T`, any text goes.
 */
export type Selector<T = unknown> = unknown extends T
  ? string
  : object extends Required<T>
    ? string
    : '.' | `${string}.*${string}` | `${string}["${string}` | FromRoot<T>;

/** `T` as the user gave it, never inferred from an argument. `NoInfer` would need TypeScript 5.4. */
export type Given<T> = [T][T extends unknown ? 0 : never];

import type { Selector } from '../core/selectors/selector-type';
import type { Filter, Redaction } from '../core/serializer/apply';
import type { FileMatcherName } from '../files/formats';
import type { FilePathResolver } from '../files/resolvers';
import type { NodeNormalizer } from '../formats/normalize';

export interface MarkdownSnapshotOptions<T = unknown> {
  /** The folder, relative to the test file. Default: `./snapshots`. */
  dir?: string;
  /** Made into a lower-case slug. Default: the test's full name. */
  name?: string;
  /** With or without its dot. Default: none. */
  fileExtension?: string;
  /** Further parts of the name, as for the rows of `test.each`. */
  args?: readonly unknown[];
  /** In order. Bare selectors together form one include. Default: `[new UndefinedFilter()]`. */
  filters?: readonly (Filter | Selector<T>)[];
  /** In order, after the filters. Default: `[new ValueRedaction(isDate, '[Date]')]`. */
  redactions?: readonly Redaction[];
}

/** The options of `toJsonSnapshot` and `toYamlSnapshot`. */
export interface DataSnapshotOptions<T = unknown> extends MarkdownSnapshotOptions<T> {
  /** Spaces per level. Default: 2. */
  indent?: number;
}

export interface ValidationFileOptions {
  /** Tells the files of one test apart. */
  name?: string;
  /** Builds the path inside the validation folder. Default: `resolveNameAsFile`. */
  resolveFilePath?: FilePathResolver;
}

export interface JsonFileOptions extends ValidationFileOptions {
  /** Functions that run on every node, parent first, and masks. In order. */
  normalizers?: readonly (NodeNormalizer | Redaction)[];
  /** Store properties that are `undefined`. Default: false. */
  includeUndefinedObjectProperties?: boolean;
}

export interface TextFileOptions extends ValidationFileOptions {
  /** Functions of the text, and masks. In order. */
  normalizers?: readonly (((text: string) => string) | Redaction)[];
  /** Default: `txt`. */
  fileExtension?: string;
}

/** The matchers that both runners get. `T` is the received value's type. */
export interface FileMatchers<R, T> {
  /** Matches the value, as JSON, against a file in `./snapshots`. */
  toJsonSnapshot(options?: DataSnapshotOptions<Awaited<T>>): Promise<void>;
  /** Matches the value, as YAML, against a file in `./snapshots`. */
  toYamlSnapshot(options?: DataSnapshotOptions<Awaited<T>>): Promise<void>;
  /** Matches the value, as a Markdown table, against a file in `./snapshots`. */
  toMarkdownSnapshot(options?: MarkdownSnapshotOptions<Awaited<T>>): Promise<void>;
  /** Matches the value, as JSON, against a file in `data/test/validation`. */
  toMatchJsonFile(options?: JsonFileOptions): R;
  /** Matches a string against a file in `data/test/validation`. */
  toMatchTextFile(options?: TextFileOptions): R;
  /** Matches bytes against the file at `path`, which is relative to the test file. */
  toMatchBinaryFile(path: string): Promise<void>;
}

/** Doesn't compile unless `Methods` declares each matcher of the table. */
export type DeclaresAll<Methods extends Record<FileMatcherName, unknown>> = Methods;

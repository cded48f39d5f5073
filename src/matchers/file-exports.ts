// What both setup entries export for file snapshots.
export { resolveNameAsFile, resolveNameAsFileSuffix } from '../files/resolvers';
export type { FilePathResolver, FilePathResolverParams } from '../files/resolvers';
export type { NodeNormalizer, NormalizerContext } from '../formats/normalize';
export { configure, type Configuration } from './configure';
export type {
  DataSnapshotOptions,
  JsonFileOptions,
  MarkdownSnapshotOptions,
  TextFileOptions,
} from './file-options';

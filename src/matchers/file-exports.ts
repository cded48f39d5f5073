// What both setup entries export for file snapshots.
export { resolveNameAsFile, resolveNameAsFileSuffix } from '../files/resolvers';
export type { FilePathResolver } from '../files/resolvers';
export { configure, type Configuration } from './configure';
export type {
  DataSnapshotOptions,
  JsonFileOptions,
  MarkdownSnapshotOptions,
  TextFileOptions,
} from './file-options';

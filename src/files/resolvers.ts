export interface FilePathResolverParams {
  testPath: string;
  titlePath: string[];
  name?: string;
}

export type FilePathResolver = (params: FilePathResolverParams) => string;

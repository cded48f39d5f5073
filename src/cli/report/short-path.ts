import { relativePath } from '../../files/builtins';

export const shortPath = (file: string): string => relativePath(process.cwd(), file);

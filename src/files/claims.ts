/** An assertion's hold on a path, for as long as its test file runs. */
export interface Claim {
  file: string;
  bytes: Buffer;
  /** The test's titles, joined by spaces. */
  test: string;
  identity: object | undefined;
  attempt: number;
  /** What was stored before this test touched the file. A retry starts from it again. */
  before: Buffer | undefined;
}

const CLAIMS = Symbol.for('snapsmith.claims');

/** The claims of one test file, kept on an object of the runner's that lives just as long. */
export function claimsOf(fileRun: object): Map<string, Claim> {
  if (!Object.hasOwn(fileRun, CLAIMS)) Object.defineProperty(fileRun, CLAIMS, { value: new Map() });
  return Reflect.get(fileRun, CLAIMS);
}

/** Equal for two paths that Windows or macOS take for one file. */
export function pathKey(file: string): string {
  return (/[^ -~]/.test(file) ? file.normalize('NFC').toUpperCase() : file).toLowerCase();
}

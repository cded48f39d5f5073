/**
 * Names a folder. While it is set, nothing in the project is written or deleted, and each file
 * snapshot that is missing or differs is recorded there as one JSON file.
 */
export const DOCTOR_DIR_VARIABLE = 'SNAPSMITH_DOCTOR_DIR';

export type FileFormat = 'json' | 'yaml' | 'markdown' | 'text';

export interface DoctorRecord {
  /** Absolute. */
  testFile: string;
  /** The titles of the `describe` blocks and of the test, joined by spaces. */
  test: string;
  /** The stored file, absolute. */
  path: string;
  format: FileFormat;
  matcher: string;
  /** `null` when there is no stored file. */
  expected: string | null;
  actual: string;
}

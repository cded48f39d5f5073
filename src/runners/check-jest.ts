import { usageError } from '../core/options/errors';
import { wrongRunner } from './wrong-runner';

function jestGlobals(): Partial<typeof import('@jest/globals')> {
  try {
    return require('@jest/globals');
  } catch {
    throw wrongRunner('jest');
  }
}

if (!jestGlobals().expect) {
  throw usageError(
    '"snapsmith/jest" was loaded before Jest had set up expect. Move it from setupFiles to setupFilesAfterEnv.',
  );
}

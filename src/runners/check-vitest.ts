import { nodeProcess } from '../core/loading/node';
import { isInVitest, wrongRunner } from './wrong-runner';

// Vitest's config file may import the entry too, and only the variable is set by then.
if (!isInVitest() && !nodeProcess()?.env.VITEST) throw wrongRunner('vitest');

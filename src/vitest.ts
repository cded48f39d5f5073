import './runners/check-vitest';

export * from './runners/vitest/files';
export * from './runners/vitest/custom';
export * from './runners/vitest/aria';

import './runners/check-jest';

export * from './runners/jest/files';
export * from './runners/jest/custom';
export * from './runners/jest/aria';

export { ariaSnapshot } from './aria/aria-snapshot';
export { ariaTree } from './aria/aria-tree';
export { matchAria } from './aria/match-aria';
export type { AriaMatch } from './aria/match/match';

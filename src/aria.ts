export { ariaSnapshot } from './aria/aria-snapshot';
export { matchAria } from './aria/match-aria';
export type { AriaMatch } from './aria/match/match';

export { describeDifference } from '../files/diff';

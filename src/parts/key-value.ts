export { capture, match, parseExpected, render } from '../matchers/key-value';

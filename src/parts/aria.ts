export { ariaAdapter } from '../aria/adapter';

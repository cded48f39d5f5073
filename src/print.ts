export { printer } from './runners/any/printer';

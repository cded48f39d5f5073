export { configure, type Configuration } from '../../matchers/configure';

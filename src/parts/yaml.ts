export { formatYaml } from '../formats/yaml';

export { formatMarkdown } from '../formats/markdown';

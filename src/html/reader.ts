// What `htmlStrings()` loads when the first such string turns up.
export { layOut } from './lay-out';
export { spansIn } from './mask-in-place';
export { parseHtml } from './parse';
export { isXml } from './xml';

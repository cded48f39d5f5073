import { normalizeWhitespace } from '../text/normalize-whitespace';

const serializer = normalizeWhitespace();

export const { test, serialize } = serializer;
export default serializer;

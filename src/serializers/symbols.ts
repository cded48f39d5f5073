import { normalizeSymbols } from '../text/normalize-symbols';

const serializer = normalizeSymbols();

export const { test, serialize } = serializer;
export default serializer;

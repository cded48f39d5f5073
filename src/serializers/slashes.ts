import { normalizeSlashes } from '../text/normalize-slashes';

const serializer = normalizeSlashes();

export const { test, serialize } = serializer;
export default serializer;

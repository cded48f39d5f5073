import { maskObjectIds } from '../text/mask-object-ids';

const serializer = maskObjectIds();

export const { test, serialize } = serializer;
export default serializer;

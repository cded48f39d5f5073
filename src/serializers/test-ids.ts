import { maskTestIds } from '../markup/mask-test-ids';

const serializer = maskTestIds();

export const { test, serialize } = serializer;
export default serializer;

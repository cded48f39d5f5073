import { maskGeneratedIds } from '../markup/mask-generated-ids';

const serializer = maskGeneratedIds();

export const { test, serialize } = serializer;
export default serializer;

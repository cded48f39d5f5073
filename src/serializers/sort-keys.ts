import { sortKeys } from '../values/sort-keys';

const serializer = sortKeys();

export const { test, serialize } = serializer;
export default serializer;

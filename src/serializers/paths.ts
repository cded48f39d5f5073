import { maskPaths } from '../values/mask-paths';

const serializer = maskPaths();

export const { test, serialize } = serializer;
export default serializer;

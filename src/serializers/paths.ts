import { maskPaths } from '../text/mask-paths';

const serializer = maskPaths();

export const { test, serialize } = serializer;
export default serializer;

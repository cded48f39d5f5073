import { maskVersions } from '../text/mask-versions';

const serializer = maskVersions();

export const { test, serialize } = serializer;
export default serializer;

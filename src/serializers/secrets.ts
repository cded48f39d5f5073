import { maskSecrets } from '../values/mask-secrets';

const serializer = maskSecrets();

export const { test, serialize } = serializer;
export default serializer;

import { maskHashes } from '../text/mask-hashes';

const serializer = maskHashes();

export const { test, serialize } = serializer;
export default serializer;

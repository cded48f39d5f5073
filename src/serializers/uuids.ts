import { maskUuids } from '../values/mask-uuids';

const serializer = maskUuids();

export const { test, serialize } = serializer;
export default serializer;

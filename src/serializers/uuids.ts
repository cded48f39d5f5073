import { maskUuids } from '../text/mask-uuids';

const serializer = maskUuids();

export const { test, serialize } = serializer;
export default serializer;

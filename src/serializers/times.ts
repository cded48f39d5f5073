import { maskTimes } from '../text/mask-times';

const serializer = maskTimes();

export const { test, serialize } = serializer;
export default serializer;

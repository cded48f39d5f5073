import { maskLineNumbers } from '../text/mask-line-numbers';

const serializer = maskLineNumbers();

export const { test, serialize } = serializer;
export default serializer;

import { maskClassNames } from '../markup/mask-class-names';

const serializer = maskClassNames();

export const { test, serialize } = serializer;
export default serializer;

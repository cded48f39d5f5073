import { printShadowRoots } from '../html/print-shadow-roots';

const serializer = printShadowRoots();

export const { test, serialize } = serializer;
export default serializer;

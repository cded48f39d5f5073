import { printWrappers } from '../html/print-wrappers';

const serializer = printWrappers();

export const { test, serialize } = serializer;
export default serializer;

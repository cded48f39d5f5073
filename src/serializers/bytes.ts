import { printBytes } from '../values/print-bytes';

const serializer = printBytes();

export const { test, serialize } = serializer;
export default serializer;

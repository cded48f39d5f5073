import { printWebValues } from '../values/print-web-values';

const serializer = printWebValues();

export const { test, serialize } = serializer;
export default serializer;

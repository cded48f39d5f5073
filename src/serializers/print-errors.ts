import { printErrors } from '../values/print-errors';

const serializer = printErrors();

export const { test, serialize } = serializer;
export default serializer;

import { printRawStrings } from '../values/print-raw-strings';

const serializer = printRawStrings();

export const { test, serialize } = serializer;
export default serializer;

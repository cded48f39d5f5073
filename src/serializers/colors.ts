import { printColors } from '../text/print-colors';

const serializer = printColors();

export const { test, serialize } = serializer;
export default serializer;

import { asciiTable } from '../views/ascii-table';

const serializer = asciiTable();

export const { test, serialize } = serializer;
export default serializer;

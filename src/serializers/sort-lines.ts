import { sortLines } from '../text/sort-lines';

const serializer = sortLines();

export const { test, serialize } = serializer;
export default serializer;

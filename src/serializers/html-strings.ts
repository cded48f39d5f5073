import { htmlStrings } from '../html/html-strings';

const serializer = htmlStrings();

export const { test, serialize } = serializer;
export default serializer;

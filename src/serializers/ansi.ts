import { stripAnsi } from '../text/strip-ansi';

const serializer = stripAnsi();

export const { test, serialize } = serializer;
export default serializer;

import { jsonStrings } from '../values/json-strings';

const serializer = jsonStrings();

export const { test, serialize } = serializer;
export default serializer;

import { collapseRepeats } from '../markup/collapse-repeats';

const serializer = collapseRepeats();

export const { test, serialize } = serializer;
export default serializer;

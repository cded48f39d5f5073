import { printGetters } from '../values/print-getters';

const serializer = printGetters();

export const { test, serialize } = serializer;
export default serializer;

import { printDates } from '../values/print-dates';

const serializer = printDates();

export const { test, serialize } = serializer;
export default serializer;

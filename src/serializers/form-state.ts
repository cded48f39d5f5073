import { printFormState } from '../html/print-form-state';

const serializer = printFormState();

export const { test, serialize } = serializer;
export default serializer;

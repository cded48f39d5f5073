import { removeFrameworkAttributes } from '../markup/remove-framework-attributes';

const serializer = removeFrameworkAttributes();

export const { test, serialize } = serializer;
export default serializer;

import { maskStacks } from '../text/mask-stacks';

const serializer = maskStacks();

export const { test, serialize } = serializer;
export default serializer;

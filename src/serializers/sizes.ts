import { maskSizes } from '../text/mask-sizes';

const serializer = maskSizes();

export const { test, serialize } = serializer;
export default serializer;

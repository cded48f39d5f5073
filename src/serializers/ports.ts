import { maskPorts } from '../text/mask-ports';

const serializer = maskPorts();

export const { test, serialize } = serializer;
export default serializer;

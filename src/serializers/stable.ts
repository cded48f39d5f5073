import { stable } from '../presets/stable';

const serializer = stable();

export const { test, serialize } = serializer;
export default serializer;

import { stable } from '../presets/stable';

const serializer = stable({ edition: 3 });

export const { test, serialize } = serializer;
export default serializer;

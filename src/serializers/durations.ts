import { maskDurations } from '../text/mask-durations';

const serializer = maskDurations();

export const { test, serialize } = serializer;
export default serializer;

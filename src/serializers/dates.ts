import { maskDates } from '../values/mask-dates';

const serializer = maskDates();

export const { test, serialize } = serializer;
export default serializer;

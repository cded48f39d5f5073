import { maskDates } from '../text/mask-dates';

const serializer = maskDates();

export const { test, serialize } = serializer;
export default serializer;

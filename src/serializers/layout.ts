import { asciiLayout } from '../views/ascii-layout';

const serializer = asciiLayout();

export const { test, serialize } = serializer;
export default serializer;

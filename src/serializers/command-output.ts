import { commandOutput } from '../presets/command-output';

const serializer = commandOutput();

export const { test, serialize } = serializer;
export default serializer;

import { commandOutput } from '../presets/command-output';

const serializer = commandOutput({ edition: 3 });

export const { test, serialize } = serializer;
export default serializer;

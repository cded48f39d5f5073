import { printReactElements } from '../markup/print-react-elements';

const serializer = printReactElements();

export const { test, serialize } = serializer;
export default serializer;

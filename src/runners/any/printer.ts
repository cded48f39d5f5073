import { format, plugins, type Plugin } from 'pretty-format';
import { checkSerializers, type AnySerializer } from '../../core/serializer/combine';
import { wrapperSerializer } from '../../core/serializer/to-serializer';
import { mockFunctions } from './mock-functions';

const JEST_PLUGINS = [
  plugins.ReactTestComponent,
  plugins.ReactElement,
  plugins.DOMElement,
  plugins.DOMCollection,
  plugins.Immutable,
  mockFunctions,
  plugins.AsymmetricMatcher,
];

const JEST_FORMAT = {
  escapeRegex: true,
  escapeString: false,
  printBasicPrototype: false,
  printFunctionName: false,
};

/**
 * Makes a function that gives the text of a Jest snapshot, for runners that take no serializers.
 * Where two serializers concern the same value, the earlier one wins.
 *
 * ```js
 * snapshot.setDefaultSnapshotSerializers([printer(stable({ edition: 2 }))]); // node:test
 * ```
 */
export function printer(...serializers: AnySerializer[]): (value: unknown) => string {
  checkSerializers('printer', serializers);
  const options = {
    ...JEST_FORMAT,
    plugins: [...([wrapperSerializer(), ...serializers] as Plugin[]), ...JEST_PLUGINS],
  };
  return (value) => format(value, options).replace(/\r\n?/g, '\n');
}

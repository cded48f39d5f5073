import { format, plugins, type OptionsReceived, type Plugin } from 'pretty-format';

export const STOCK_PLUGINS = [
  plugins.ReactTestComponent,
  plugins.ReactElement,
  plugins.DOMElement,
  plugins.DOMCollection,
  plugins.Immutable,
  plugins.AsymmetricMatcher,
];

/** Prints as Jest's snapshots do. The first serializer is asked first. */
export function print(
  value: unknown,
  serializers: Plugin[] = [],
  options: OptionsReceived = {},
): string {
  return format(value, {
    escapeString: false,
    printBasicPrototype: false,
    plugins: [...serializers, ...STOCK_PLUGINS],
    ...options,
  });
}

/** The snapshot's lines joined into one, for short expectations. */
export function line(value: unknown, ...serializers: Plugin[]): string {
  return print(value, serializers)
    .replace(/,\n\s*(?=[}\]])/g, '')
    .replace(/(?<=[{[>])\n\s*|(?<!,)\n\s*(?=[<>}])/g, '')
    .replace(/\n\s*/g, ' ');
}

export function html(markup: string): Element {
  const holder = document.createElement('div');
  holder.innerHTML = markup;
  return holder.firstElementChild!;
}

export const UUID_A = '3f2b8c1e-9d4a-4c6b-8e7f-1a2b3c4d5e6f';
export const UUID_B = '0a1b2c3d-4e5f-4a6b-9c7d-8e9f0a1b2c3d';

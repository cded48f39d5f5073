import type { Config, Plugin, Printer } from 'pretty-format';
import { tagOf, type Kind } from '../inspect/kinds';

/** With the fields that only some versions of Vitest have. */
export interface PrinterConfig extends Config {
  quoteKeys?: boolean;
  printShadowRoot?: boolean;
  maxOutputLength?: number;
  _outputLengthPerDepth?: number[];
}

/** Where in the output a value stands. */
export interface Position {
  readonly indentation: string;
  readonly depth: number;
  /** The containers around it. One array serves a whole walk. */
  readonly refs: unknown[];
}

class Sample {}

/** What differs between versions of the printer, under one config. */
interface Layout {
  /** The parts of the config that the rest depends on. */
  settings: number;
  namesPlainValues: boolean;
  namesInstances: boolean;
  cutsRecords: boolean;
  countsCutEntries: boolean;
}

/** Printing the samples anew would add over a third to the print of a small object. */
const LAST_SEEN = new WeakMap<Printer, Layout>();

/**
 * How this runner's printer writes things under this config. Versions differ, so whatever can be
 * is printed by the runner, and the rest is learnt from samples that it prints.
 */
export class Dialect {
  private readonly bare: PrinterConfig;
  private readonly layout: Layout;

  constructor(
    private readonly config: PrinterConfig,
    private readonly printer: Printer,
  ) {
    this.bare = { ...config, plugins: [] };
    if (config._outputLengthPerDepth) {
      Object.assign(this.bare, { _outputLengthPerDepth: [], maxOutputLength: Infinity });
    }
    const settings =
      (config.min ? 1 : 0) +
      (config.printBasicPrototype ? 2 : 0) +
      (config.maxWidth === NO_LIMIT ? 0 : 4);
    const last = LAST_SEEN.get(printer);
    this.layout = last?.settings === settings ? last : this.learn(settings);
  }

  /** A value that holds no others. */
  leaf(value: unknown): string {
    return this.printer(value, this.bare, '', 0, NO_REFS);
  }

  /** A value without places for rules that still prints as a container, such as an ArrayBuffer. */
  opaque(
    value: object,
    plugins: readonly Plugin[],
    { indentation, depth, refs }: Position,
  ): string {
    const config = { ...this.config, plugins: [...plugins] };
    const text = this.printer(value, config, indentation, depth, refs);
    // The runner has counted it, and so will whoever prints around it.
    if (config._outputLengthPerDepth) config._outputLengthPerDepth[depth]! -= text.length;
    this.config.maxDepth = config.maxDepth;
    return text;
  }

  /** A container beyond `maxDepth`, as in `[Object]`. */
  folded(value: unknown): string {
    return this.printer(value, { ...this.bare, maxDepth: 0 }, '', 0, NO_REFS);
  }

  /** Whether a property's key prints as it is, without quotes and past any serializer. */
  isBareKey(key: unknown): key is string {
    if (this.config.quoteKeys !== false || typeof key !== 'string') return false;
    return this.sample({ [key]: 0 }).includes(`${key}: `) && !/["'\s]/.test(key) && key !== '';
  }

  /** What stands before a container's first entry, as in `User {`. */
  opening(value: object, kind: Kind): string {
    if (kind === 'map') return 'Map {';
    if (kind === 'set') return 'Set {';
    if (kind === 'error') return `${String((value as Error).name)} {`;
    const { constructor } = value;
    if (kind === 'record') {
      const name = (typeof constructor === 'function' && constructor.name) || 'Object';
      return (name === 'Object' ? this.layout.namesPlainValues : this.layout.namesInstances)
        ? `${name} {`
        : '{';
    }
    if (tagOf(value) === '[object Arguments]') return this.config.min ? '[' : 'Arguments [';
    const { name } = constructor;
    return (name === 'Array' ? this.layout.namesPlainValues : this.layout.namesInstances)
      ? `${name} [`
      : '[';
  }

  /** How many entries of a container are shown. */
  widthOf(kind: Kind): number {
    const isRecord = kind === 'record' || kind === 'error';
    return isRecord && !this.layout.cutsRecords ? NO_LIMIT : this.config.maxWidth;
  }

  ellipsis(countRest: () => number): string {
    return this.layout.countsCutEntries ? `…(${countRest()})` : '…';
  }

  /** Vitest stops going deeper once a level has grown past `maxOutputLength`. */
  count(text: string, depth: number): void {
    const lengths = this.config._outputLengthPerDepth;
    if (!lengths) return;
    lengths[depth] = (lengths[depth] ?? 0) + text.length;
    if (lengths[depth] > this.config.maxOutputLength!) this.config.maxDepth = 0;
  }

  private learn(settings: number): Layout {
    const cuts = this.config.maxWidth !== NO_LIMIT;
    const layout = {
      settings,
      namesPlainValues: this.sample({}) !== '{}',
      namesInstances: this.sample(new Sample()) !== '{}',
      cutsRecords: cuts && this.sample({ a: 0 }, 0).includes('…'),
      countsCutEntries: cuts && this.sample([0], 0).includes('…(1)'),
    };
    LAST_SEEN.set(this.printer, layout);
    return layout;
  }

  private sample(value: unknown, maxWidth = Infinity): string {
    return this.printer(value, { ...this.bare, maxDepth: Infinity, maxWidth }, '', 0, NO_REFS);
  }
}

const NO_LIMIT = Infinity;
const NO_REFS: unknown[] = [];

import type { NewPlugin, Plugin, Printer } from 'pretty-format';
import { define, emptyCopy } from '../walk/copy';
import { hasToJson, isDate, isError, isObject, kindOf } from '../inspect/kinds';
import { domTypeOf, ELEMENT_NODE, flavourOf, isShadowRoot } from '../inspect/markup-tree';
import { Place, samePlace } from '../rules/place';
import { drawingOf, verbatimText } from '../rules/rule';
import type { RulePass } from '../rules/rule-pass';
import { walk, type Task } from '../walk/walk';
import { ContainerPrinter } from './containers';
import { indented, type Position, type PrintContext, type Printed } from './context';
import { Dialect, type PrinterConfig } from './dialect';
import { callPlugin, printWithOther } from './foreign';
import { isImmutable, isStockForImmutable, printImmutable } from './immutable';
import { LineUp } from './line-up';
import { MarkupPrinter } from './markup';

interface VisitOptions {
  /** The value is what a `toJSON` returned, so its own `toJSON` is not called. */
  isJson?: boolean;
  /** A serializer that has had its turn with this value. */
  except?: Plugin;
}

const FIRST_VISIT: VisitOptions = {};

/** Decides who prints each value, in the order that the runner's printer would. */
export class RulePrinter implements PrintContext {
  readonly dialect: Dialect;
  private readonly containers = new ContainerPrinter(this);
  private markupPrinter: MarkupPrinter | undefined;

  constructor(
    readonly pass: RulePass,
    readonly lineUp: LineUp,
    readonly config: PrinterConfig,
    private readonly runnersPrinter: Printer,
  ) {
    this.dialect = new Dialect(config, runnersPrinter);
  }

  private get markup(): MarkupPrinter {
    return (this.markupPrinter ??= new MarkupPrinter(this));
  }

  print(place: Place, at: Position, options = FIRST_VISIT): string {
    if (!place.replacement && place.value === place.source) this.pass.keeps(place);
    place.onlyIfFilled = false;
    const printed = this.visit(place, at, options);
    return (typeof printed === 'object' ? walk(printed) : printed) ?? 'undefined';
  }

  visit(place: Place, at: Position, options = FIRST_VISIT): Printed | Task<Printed> {
    const { pass, config, dialect } = this;
    if (pass.at(place) !== pass) return this.wrapped(place, at, options);
    const value = pass.resolve(place);
    const text = place.written ? verbatimText(value) : undefined;
    if (text !== undefined) return indented(text, at.indentation);
    const lines = pass.draw(value, place);
    if (lines) return indented(lines.join('\n'), at.indentation);
    const drawing = drawingOf(value);
    if (drawing) {
      const print = (part: unknown): string =>
        this.print(pass.rootPlace(part), { indentation: '', depth: 0, refs: [] });
      const nestedIndent = at.depth > 0 ? config.indent : undefined;
      return indented(drawing(print, { pass, nestedIndent }).join('\n'), at.indentation);
    }
    if (pass.opensShadowRoots && isShadowRoot(value)) return this.markup.shadowRoot(place, at);

    if (place.onlyIfFilled && kindOf(value) === 'leaf') return undefined;
    const plugin = this.pluginFor(value, options.except);
    if (plugin) return this.delegate(plugin, value, place, at);
    if (pass.opensShadowRoots && domTypeOf(value) === ELEMENT_NODE) {
      const element = this.markup.anonymousElement(place, at);
      if (element) return element;
    }
    const kind = kindOf(value);
    if (kind === 'leaf') {
      if (typeof value === 'string' && pass.printsRaw(value, place)) return value;
      const isOpaque = isObject(value) && !isDate(value);
      return isOpaque ? dialect.opaque(value, this.lineUp.others, at) : dialect.leaf(value);
    }
    if (kind === 'error' && !pass.opensErrors) {
      // A DOMException from another realm is no Error to the printer, which shows no message then.
      if (!isError(value)) return dialect.opaque(value as object, this.lineUp.others, at);
      return this.briefError(value, place, at);
    }

    if (at.refs.includes(place.source)) return place.onlyIfFilled ? undefined : '[Circular]';
    if (at.depth >= config.maxDepth) {
      return kind === 'error' ? this.briefError(value as Error, place, at) : dialect.folded(value);
    }
    if (config.callToJSON && !options.isJson && kind !== 'error' && hasToJson(value as object)) {
      return this.json(place, at);
    }
    return this.containers.print(place, kind, at);
  }

  /** A value on one line as the runner would print it, if it is one that only the runner can. */
  printInline(place: Place): string | undefined {
    const needsRunner =
      this.pluginFor(place.value) ?? (this.pass.opensErrors && isError(place.value));
    if (!needsRunner) return undefined;
    const oneLine = { ...this.config, min: true, indent: '', spacingInner: ' ', spacingOuter: '' };
    const printer = new RulePrinter(this.pass, this.lineUp, oneLine, this.runnersPrinter);
    return printer.print(place, { indentation: '', depth: 1, refs: [] });
  }

  unruled(value: unknown, at: Position): string {
    const plugin = this.pluginFor(value);
    if (!plugin) return this.dialect.leaf(value);
    const printer = this.printerFor((part) =>
      Object.assign(this.pass.rootPlace(part), { written: true }),
    );
    return callPlugin(plugin, value, this, at, printer);
  }

  printerFor(locate: (value: unknown) => Place): Printer {
    return (value, config, indentation, depth, refs, isJson) => {
      let printer: RulePrinter | undefined;
      if (config !== this.config) {
        const isSame = this.lineUp.isOf(config.plugins) && !this.lineUp.isWrapped;
        const lineUp = isSame ? this.lineUp : LineUp.of([], config.plugins);
        if (!isSame && !lineUp.hasRules) {
          return this.runnersPrinter(value, config, indentation, depth, refs, isJson);
        }
        printer = new RulePrinter(this.pass, lineUp, config, this.runnersPrinter);
      }
      const at = { indentation, depth, refs: [...refs] };
      const text = (printer ?? this).print(locate(value), at, { isJson });
      this.dialect.count(text, depth);
      return text;
    };
  }

  pluginFor(value: unknown, except?: Plugin): Plugin | undefined {
    const isPrimitive = typeof value !== 'object' && typeof value !== 'function';
    const others = isPrimitive ? this.lineUp.foreign : this.lineUp.others;
    for (const plugin of others) if (plugin !== except && plugin.test(value)) return plugin;
    return undefined;
  }

  /** Prints the value of a wrapper, which has other rules and may have other serializers. */
  private *wrapped(place: Place, at: Position, options: VisitOptions): Task<Printed> {
    const pass = this.pass.at(place);
    const lineUp = pass.options.serializers as LineUp;
    const printer = new RulePrinter(pass, lineUp, this.config, this.runnersPrinter);
    pass.printInline = (part) => printer.printInline(part);
    let text = printer.visit(place, at, options);
    if (typeof text === 'object') text = yield text;
    if (place.wrapper) pass.checkSelected();
    return text;
  }

  private delegate(
    plugin: Plugin,
    value: unknown,
    place: Place,
    at: Position,
  ): Printed | Task<Printed> {
    if (typeof value === 'string') return this.unruled(value, at);
    const flavour = flavourOf(value);
    if (flavour && this.markup.isStock(plugin, flavour, value)) {
      return this.markup.print(plugin, flavour, place, at);
    }
    if (isImmutable(value) && isStockForImmutable(this, plugin, value as object)) {
      return printImmutable(this, plugin as NewPlugin, place, at);
    }
    return printWithOther(this, plugin, place, at);
  }

  private briefError(error: Error, place: Place, at: Position): Printed {
    const message = new Place(place, 'field', 'message', error.message);
    const stays = this.pass.keeps(message);
    if (!stays && place.onlyIfFilled) return undefined;
    const masked = stays ? this.pass.resolve(message) : '';
    if (masked === error.message) return this.dialect.leaf(error);
    const copy = emptyCopy(error, 'error');
    // A rule may have parsed the message, as jsonStrings() does a ZodError's.
    const isParsed = isObject(masked) && !message.written;
    define(copy, 'message', isParsed ? this.print(message, at) : masked);
    return this.dialect.leaf(copy);
  }

  private *json(place: Place, { indentation, depth, refs }: Position): Task<Printed> {
    const inner = samePlace(place, (place.value as { toJSON(): unknown }).toJSON());
    if (!this.pass.keeps(inner)) return undefined;
    refs.push(place.source);
    let text = this.visit(inner, { indentation, depth: depth + 1, refs }, { isJson: true });
    if (typeof text === 'object') text = yield text;
    refs.pop();
    place.isBlock = inner.isBlock;
    if (text !== undefined) this.dialect.count(text, depth + 1);
    return text;
  }
}

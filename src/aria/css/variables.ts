import { closingParenthesis } from '../../core/css/syntax';
import { renderedParent, type Item } from '../page/item';
import type { Target } from './selectors';
import type { Registration } from './sheets';

// Variables that double each other would fill the memory, so browsers set a limit as well.
const MAX_VALUE_LENGTH = 2 ** 16;

/** The custom properties of a page, each worked out once for an element. */
export class Variables {
  private readonly known = new Map<string, string | undefined>();

  constructor(
    private readonly declared: (item: Item, target: Target, name: string) => string | undefined,
    private readonly registered: Map<string, Registration>,
  ) {}

  /** Fills in each `var()`. Gives `undefined` where one has neither a value nor a fallback. */
  substitute(value: string, item: Item, target: Target): string | undefined {
    const start = value.indexOf('var(');
    if (start < 0) return value;
    const end = closingParenthesis(value, start + 3);
    const [, name = '', fallback] = /^([^,]*)(?:,([^]*))?$/.exec(value.slice(start + 4, end))!;
    const filled =
      this.valueOf(name.trim(), item, target) ??
      (fallback === undefined ? undefined : this.substitute(fallback, item, target));
    const rest = this.substitute(value.slice(end + 1), item, target);
    if (filled === undefined || rest === undefined) return undefined;
    const whole = value.slice(0, start) + filled + rest;
    return whole.length > MAX_VALUE_LENGTH ? undefined : whole;
  }

  private valueOf(name: string, item: Item, target: Target): string | undefined {
    const key = `${item.serial}${target} ${name}`;
    if (!this.known.has(key)) {
      // A variable that refers to itself finds no value.
      this.known.set(key, undefined);
      this.known.set(key, this.compute(name, item, target) ?? this.registered.get(name)?.initial);
    }
    return this.known.get(key);
  }

  private compute(name: string, item: Item, target: Target): string | undefined {
    const value = this.declared(item, target, name) ?? 'unset';
    if (value === 'initial') return undefined;
    if (!/^(inherit|unset|revert)$/.test(value)) return this.substitute(value, item, target);
    const parent = target ? item : renderedParent(item);
    const inherits = value === 'inherit' || this.registered.get(name)?.inherits !== false;
    return parent && inherits ? this.valueOf(name, parent, '') : undefined;
  }
}

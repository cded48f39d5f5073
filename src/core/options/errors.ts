/** An error for the user: say which function, which value and what to do. */
export function usageError(message: string, options?: ErrorOptions): Error {
  return new Error(`snapsmith: ${message}`, options);
}

export function isStackOverflow(error: unknown): boolean {
  return String((error as Error | undefined)?.message).includes('Maximum call stack size');
}

const MAX_QUOTE_LENGTH = 60;

/** A short description of any value, for an error message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') {
    const cut = value.length > MAX_QUOTE_LENGTH;
    return JSON.stringify(cut ? `${value.slice(0, MAX_QUOTE_LENGTH)}…` : value);
  }
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) {
    if (value.length === 0) return 'an empty array';
    const items = value.slice(0, 5).map((item) => (Array.isArray(item) ? '[…]' : describe(item)));
    return `[${items.join(', ')}${value.length > 5 ? ', …' : ''}]`;
  }
  const name: unknown = value.constructor?.name;
  return name && name !== 'Object' ? `an instance of ${String(name)}` : 'an object';
}

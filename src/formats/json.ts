import { toPlain } from './plain';

export function formatJson(value: unknown, indent: number): string {
  return `${JSON.stringify(toPlain(value), null, indent)}\n`;
}

/** JSON as `@cronn/vitest-file-snapshots` stores it, which wraps a lone string, boolean or null. */
export function formatValidationJson(
  value: unknown,
  indent: number,
  omitUndefined: boolean,
): string {
  const plain = toPlain(value, { validation: true, omitUndefined });
  const isBare = plain === null || typeof plain === 'string' || typeof plain === 'boolean';
  return `${JSON.stringify(isBare ? { $type: typeof plain, value: plain } : plain, null, indent)}\n`;
}

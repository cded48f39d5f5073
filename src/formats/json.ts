import { toPlain } from './plain';

export function formatJson(value: unknown, indent: number): string {
  return `${JSON.stringify(toPlain(value), null, indent)}\n`;
}

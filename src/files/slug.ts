import { shortHash } from './builtins';

/** Lower-case words of any script, joined by hyphens. Text without a word becomes its hash. */
export function slug(text: string): string {
  const words = text
    .toLowerCase()
    .normalize('NFC')
    .match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu);
  return words ? words.join('-') : shortHash(text);
}

/** The slug of `name`, then those of `args` unless it ends with them already. */
export function slugWithArguments(name: string, args: readonly string[]): string {
  const base = slug(name);
  const tail = args.map((arg) => `-${slug(arg)}`).join('');
  return `-${base}`.endsWith(tail) ? base : base + tail;
}

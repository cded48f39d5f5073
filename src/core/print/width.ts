import { lazy } from '../loading/lazy';

// Its Unicode tables take longer to set up than the rest of the package.
const stringWidth = lazy(() => (require('string-width') as typeof import('string-width')).default);

/** The columns that `text` takes in a terminal or editor. CJK and emoji take two. */
export function displayWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  // In pieces, since segmenting a text takes time that grows with the square of its length.
  return text.match(/[^]{1,1000}/gu)!.reduce((width, piece) => width + stringWidth()(piece), 0);
}

export function padToWidth(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - displayWidth(text)));
}

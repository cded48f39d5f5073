let stringWidth: ((text: string) => number) | undefined;

/** Loaded on first use: its Unicode tables take longer to set up than the rest of the package. */
function widthOfPiece(piece: string): number {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  stringWidth ??= (require('string-width') as typeof import('string-width')).default;
  return stringWidth(piece);
}

/** The columns that `text` takes in a terminal or editor. CJK and emoji take two. */
export function displayWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  // In pieces, since segmenting a text takes time that grows with the square of its length.
  return text.match(/[^]{1,1000}/gu)!.reduce((width, piece) => width + widthOfPiece(piece), 0);
}

export function padToWidth(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - displayWidth(text)));
}

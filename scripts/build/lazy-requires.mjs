/**
 * Rolldown takes the body of `() => require('./x')` for a statement whose value nobody reads, and
 * returns nothing from it. As an argument, the value is kept.
 */
export function lazyRequires() {
  return {
    name: 'lazy-requires',
    transform: {
      filter: { id: /\.ts$/, code: 'require(' },
      handler: (code) => code.replace(/(?<==>\s*)require\('[^']+'\)/g, 'Object($&)'),
    },
  };
}

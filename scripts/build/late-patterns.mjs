const usesUnicodeTables = ({ regex }) => /\\p\{/i.test(regex?.pattern ?? '');

/** Inside a function a literal stays: a constructor would run again on each call. */
function nodesOutsideFunctions(node) {
  if (/Function/.test(node.type)) return [];
  const parts = Object.values(node).filter((part) => typeof part === 'object' && part !== null);
  return [node, ...parts.flatMap(nodesOutsideFunctions)];
}

/**
 * V8 builds the tables of a `/\p{…}/` as it parses a file, whether or not the code ever runs, and
 * those of string-width take longer than all the rest. A constructor builds them when it is called.
 */
export function latePatterns() {
  return {
    name: 'late-patterns',
    transform: {
      filter: { id: /(?<!\.d)\.[cm]?[jt]s$/, code: '\\p{' },
      handler(code) {
        const literals = nodesOutsideFunctions(this.parse(code, { lang: 'ts' })).filter(
          usesUnicodeTables,
        );
        for (const { start, end, regex } of literals.sort((a, b) => b.start - a.start)) {
          const call = `new RegExp(${JSON.stringify(regex.pattern)}, '${regex.flags}')`;
          code = code.slice(0, start) + call + code.slice(end);
        }
        return code;
      },
    },
  };
}

import { performance } from 'node:perf_hooks';

export function median(samples: number[]): number {
  return [...samples].sort((a, b) => a - b)[Math.floor(samples.length / 2)]!;
}

/** Median milliseconds of each contender. They take turns, so that drift hits all alike. */
export function race<Name extends string>(
  contenders: Record<Name, () => unknown>,
  { rounds = 31, warmUp = 5 } = {},
): Record<Name, number> {
  const names = Object.keys(contenders) as Name[];
  const samples = names.map((): number[] => []);
  for (let round = -warmUp; round < rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const index = (turn + round + warmUp) % names.length;
      const start = performance.now();
      contenders[names[index]!]();
      if (round >= 0) samples[index]!.push(performance.now() - start);
    }
  }
  return Object.fromEntries(names.map((name, i) => [name, median(samples[i]!)])) as never;
}

/** Prints each figure with its ratio to the first. */
export function report(title: string, figures: Record<string, number>, unit = 'ms'): void {
  const rows = Object.entries(figures);
  const width = Math.max(...rows.map(([name]) => name.length));
  const lines = rows.map(
    ([name, figure]) =>
      `  ${name.padEnd(width)} ${figure.toFixed(1).padStart(9)} ${unit}` +
      `${(figure / rows[0]![1]).toFixed(2).padStart(8)}×`,
  );
  process.stdout.write(`\n${title}\n${lines.join('\n')}\n`);
}

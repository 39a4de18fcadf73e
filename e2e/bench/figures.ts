export function quantile(values: readonly number[], fraction: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(fraction * values.length) - 1] ?? NaN;
}

export function median(values: readonly number[]): number {
  return quantile(values, 0.5);
}

export function milliseconds(time: number): string {
  return `${time.toFixed(time < 10 ? 1 : 0)} ms`;
}

export function times(ratio: number): string {
  return `${ratio.toFixed(ratio < 2 ? 2 : ratio < 20 ? 1 : 0)}×`;
}

export function printRow(name: string, ...cells: string[]): void {
  console.log([name.padEnd(48), ...cells.map((cell) => cell.padStart(16))].join(''));
}

/** A figure that misses its target is marked, and fails the command. */
export function judged(figure: string, holds: boolean): string {
  if (!holds) process.exitCode = 1;
  return holds ? figure : `SHORT ${figure}`;
}

export async function timeOf(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export async function medianTimeOf(rounds: number, work: (round: number) => unknown): Promise<number> {
  const found: number[] = [];
  for (let round = 0; round < rounds; round++) found.push(await timeOf(() => work(round)));
  return median(found);
}

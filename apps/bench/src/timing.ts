export function percentile(values: readonly number[], percent: number): number {
  return [...values].sort((a, b) => a - b)[
    Math.min(values.length - 1, Math.floor((values.length * percent) / 100))
  ];
}

export function median(values: readonly number[]): number {
  return percentile(values, 50);
}

export async function timed(job: () => Promise<unknown>): Promise<number> {
  const began = performance.now();
  await job();
  return performance.now() - began;
}

/** Milliseconds for each input, one after another. */
export async function timedEach<Input>(
  inputs: readonly Input[],
  job: (input: Input) => Promise<unknown>,
): Promise<number[]> {
  const times: number[] = [];
  for (const input of inputs) times.push(await timed(() => job(input)));
  return times;
}

import pLimit from 'p-limit';

/** Runs so many jobs at once, and has the rest wait in the order that they came. */
export class Slots {
  readonly take: <Result>(job: () => Result | Promise<Result>) => Promise<Result>;

  constructor(count: number) {
    this.take = pLimit(count);
  }
}

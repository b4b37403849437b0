const NO_KEY = -(2 ** 31);
const MOST_BITS = 13;
/** Knuth's multiplicative hash, which scatters keys that lie whole days apart. */
const SCATTER = 0x9e3779b1;

/**
 * Remembers recent answers of a function between 32-bit integers, as a plan's tasks begin and end on few
 * distinct minutes. It grows only as it is used, so a thousand quiet calendars cost little.
 */
export class Memo {
  /** Keys at the even places, each followed by its answer. */
  private pairs = new Int32Array(32).fill(NO_KEY);
  private misses = 0;

  constructor(private readonly compute: (key: number) => number) {}

  get(key: number): number {
    const { pairs } = this;
    const place = (Math.imul(key, SCATTER) >>> (32 - MOST_BITS)) & (pairs.length - 2);
    return pairs[place] === key ? pairs[place + 1] : this.learn(key, place);
  }

  private learn(key: number, place: number): number {
    const { pairs } = this;
    const answer = this.compute(key);
    if (!Number.isInteger(key)) return answer;
    pairs[place] = key;
    pairs[place + 1] = answer;
    if (pairs.length < 1 << MOST_BITS && ++this.misses > pairs.length)
      this.pairs = new Int32Array(4 * pairs.length).fill(NO_KEY);
    return answer;
  }
}

import { Levelling } from './levelling';

/** Workers whose jobs report 10% and then run until they are cancelled. */
function endlessWorkers() {
  const signals = [];
  const run = (_job, _input, { signal, onNews }) => {
    signals.push(signal);
    onNews(10);
    return new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
  };
  return { signals, levelling: new Levelling({ run } as never) };
}

it("cancels a job that is no longer followed, and only then starts the project's next", async () => {
  const { signals, levelling } = endlessWorkers();
  const first = levelling.follow(1, {});
  const second = levelling.follow(1, {});
  const percentOf = async (progress) => (await progress.next()).value.percentDone;
  expect([await percentOf(first), await percentOf(first), await percentOf(second)]).toEqual([0, 10, 0]);
  expect(signals.map(({ aborted }) => aborted)).toEqual([false]);
  await first.return();
  expect(await percentOf(second)).toBe(10);
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, false]);
  await second.return();
});

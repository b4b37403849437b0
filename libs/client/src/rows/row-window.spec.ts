import { MOST_PAGES, PAGE_SIZE, RowWindow } from './row-window';

/** A server of a million rows, which answers when told to. */
function server(name = 'row') {
  const requests = [];
  const load = ({ first, count }, signal) =>
    new Promise((resolve, reject) => {
      const rows = Array.from({ length: count }, (_, offset) => ({
        id: `${name} ${first + offset}`,
        index: first + offset,
      }));
      const answer = (revision) =>
        resolve({ rows, links: [], totalCount: 1_000_000, matchCount: null, revision });
      requests.push({ first, signal, answer, reject });
    });
  const answerAll = async (revision = 1) => {
    for (const request of requests.splice(0)) request.answer(revision);
    await jest.advanceTimersByTimeAsync(100);
  };
  return { load, requests, answerAll };
}

async function opened() {
  const listener = { sawRevision: jest.fn(), failed: jest.fn() };
  const rows = new RowWindow(listener);
  const remote = server();
  void rows.open(remote.load, 0, new AbortController().signal);
  await remote.answerAll();
  // The rows just out of sight are fetched after it opens.
  await remote.answerAll();
  return { rows, listener, ...remote };
}

beforeEach(() => jest.useFakeTimers());

describe('the row window', () => {
  it('keeps a bounded number of pages, the nearest', async () => {
    const { rows, answerAll } = await opened();
    for (let page = 1; page <= 50; page++) {
      rows.showRows({ first: page * PAGE_SIZE + 42, count: 5 });
      await answerAll();
    }
    const held = Array.from({ length: 60 }, (_, page) => page).filter((page) => rows.rowAt(page * PAGE_SIZE));
    expect(held).toEqual(Array.from({ length: MOST_PAGES }, (_, offset) => 52 - MOST_PAGES + offset));
  });

  it('asks for few of the pages that a drag passes, and aborts those left behind', async () => {
    const { rows, requests } = await opened();
    for (let frame = 1; frame <= 60; frame++) {
      rows.showRows({ first: frame * 10_000 + 50, count: 5 });
      await jest.advanceTimersByTimeAsync(16);
    }
    await jest.advanceTimersByTimeAsync(100);
    expect(requests.length).toBeLessThan(30);
    expect(requests.filter(({ signal }) => !signal.aborted).map(({ first }) => first)).toEqual([
      600_000, 600_050,
    ]);
  });

  it('shows the old view until the new one is there, and then drops late pages of the old', async () => {
    const { rows, answerAll } = await opened();
    rows.showRows({ first: 550, count: 5 });
    const sorted = server('sorted');
    void rows.open(sorted.load, 0, new AbortController().signal);
    expect(rows.rowAt(0).id).toBe('row 0');
    await sorted.answerAll();
    await answerAll();
    expect([rows.rowAt(0).id, rows.rowAt(550)]).toEqual(['sorted 0', undefined]);
  });

  it('ignores a view that was given up before it arrived', async () => {
    const { rows } = await opened();
    const sorted = server('sorted');
    const attempt = new AbortController();
    const opening = rows.open(sorted.load, 0, attempt.signal).catch(() => 'given up');
    attempt.abort();
    await sorted.answerAll();
    expect([await opening, rows.rowAt(0).id]).toEqual(['given up', 'row 0']);
  });

  it('reports a page of another revision rather than mix it in', async () => {
    const { rows, listener, answerAll, requests } = await opened();
    rows.showRows({ first: 550, count: 5 });
    await answerAll(2);
    expect(rows.rowAt(550)).toBeUndefined();
    expect(listener.sawRevision).toHaveBeenLastCalledWith(2);
    expect(requests).toEqual([]);
  });

  it('reports a page that fails, once', async () => {
    const { rows, listener, requests } = await opened();
    rows.showRows({ first: 550, count: 5 });
    const [failing, ...others] = requests.splice(0);
    failing.reject('offline');
    for (const request of others) request.answer(1);
    await jest.advanceTimersByTimeAsync(1000);
    expect(listener.failed.mock.calls).toEqual([['offline']]);
    expect(requests).toEqual([]);
  });
});

import { RequestError } from '../connection/request-error';
import { EditStorage } from './edit-storage';
import { Outbox } from './outbox';

const applied = (revision, created = []) => ({
  result: { __typename: 'EditApplied', revision, created, warnings: [] },
});
const mutation = (...edits) => ({ query: '', variables: { edits, baseRevision: 1 } });
const typed = (text, place = ['notes']) => ({ label: 'Notes', place, typed: [{ label: 'Notes', text }] });
const conflict = new RequestError('No.', 'EditConflict');
const never = () => new Promise(() => undefined);
const statesIn = (outbox) => outbox.edits().map(({ state }) => state);

/** A page's outbox, with its edits stored under that name. */
function pageOf(send, owner = 'ann') {
  const outbox = new Outbox(send);
  outbox.useStorage(new EditStorage(localStorage, owner));
  return outbox;
}

beforeEach(() => {
  jest.useFakeTimers();
  localStorage.clear();
});
afterEach(() => {
  jest.useRealTimers();
  jest.restoreAllMocks();
});

describe('the outbox', () => {
  it('sends in order, with the real id of what an earlier batch made, but leaves text alone', async () => {
    const send = jest.fn();
    const outbox = new Outbox(send);
    const id = outbox.ids.next();
    send.mockResolvedValueOnce(applied(1, [{ tempId: id, id: '7' }])).mockResolvedValueOnce(applied(2));
    void outbox.send({ label: 'New' }, mutation({ createTask: { tempId: id, task: {} } }));
    await outbox.send({ label: 'Name' }, mutation({ updateTask: { id, changes: { name: id } } }));
    expect(send.mock.calls[1][0].variables.edits).toEqual([
      { updateTask: { id: '7', changes: { name: id } } },
    ]);
    expect(outbox.edits()).toEqual([]);
  });

  it('asks under the same request id for as long as the answer is lost, and meanwhile says that it does not know', async () => {
    const send = jest.fn().mockRejectedValue(RequestError.unreachable());
    const outbox = new Outbox(send);
    const saving = outbox.send(typed('a'), mutation());
    await jest.advanceTimersByTimeAsync(600_000);
    expect(statesIn(outbox)).toEqual(['unknown']);
    send.mockResolvedValue(applied(1));
    outbox.hurry();
    await saving;
    expect(new Set(send.mock.calls.map(([, requestId]) => requestId)).size).toBe(1);
  });

  it('knows that an edit made with no network is only waiting', async () => {
    jest.spyOn(navigator, 'onLine', 'get').mockReturnValue(false);
    const outbox = new Outbox(jest.fn().mockRejectedValue(RequestError.unreachable()));
    void outbox.send(typed('a'), mutation());
    await jest.advanceTimersByTimeAsync(5000);
    expect(outbox.edits()).toMatchObject([{ state: 'waiting', mayHaveArrived: false }]);
  });

  it('gives up on a request that hangs, and sends it again', async () => {
    const send = jest.fn().mockImplementationOnce(never).mockResolvedValue(applied(1));
    const outbox = new Outbox(send);
    void outbox.send(typed('a'), mutation());
    await jest.advanceTimersByTimeAsync(5000);
    expect(statesIn(outbox)).toEqual(['unknown']);
    await jest.advanceTimersByTimeAsync(10_000);
    expect(send.mock.calls[0][2].aborted).toBe(true);
    expect(outbox.edits()).toEqual([]);
  });

  it('goes on after a refusal, keeps the refused text, and overwrites only when told to', async () => {
    const send = jest.fn().mockRejectedValueOnce(conflict).mockResolvedValue(applied(4));
    const outbox = new Outbox(send);
    const refused = outbox.send(typed('a'), mutation());
    const next = outbox.send(typed('b', ['name']), mutation());
    await expect(refused).rejects.toBe(conflict);
    await expect(next).resolves.toEqual(applied(4));
    expect(outbox.edits()).toMatchObject([{ state: 'refused', reason: 'No.', typed: [{ text: 'a' }] }]);
    outbox.retry(outbox.edits()[0].id, true);
    await jest.advanceTimersByTimeAsync(0);
    expect(send.mock.calls.map(([{ variables }]) => variables.baseRevision)).toEqual([1, 1, null]);
  });

  it('keeps a refused command only if it had to wait, as its author has then moved on', async () => {
    const send = jest.fn().mockRejectedValueOnce(conflict).mockRejectedValue(RequestError.unreachable());
    const outbox = new Outbox(send);
    for (const label of ['At once', 'Held up', 'Behind it'])
      outbox.send({ label }, mutation()).catch(() => undefined);
    await jest.advanceTimersByTimeAsync(5000);
    send.mockRejectedValue(conflict);
    await jest.advanceTimersByTimeAsync(5000);
    expect(outbox.edits().map(({ label }) => label)).toEqual(['Held up', 'Behind it']);
  });

  it('does not call an edit unsaved when its answer was lost and the session has since ended', async () => {
    const ended = new RequestError('Sign in.', 'UNAUTHENTICATED');
    const outbox = new Outbox(
      jest.fn().mockRejectedValueOnce(RequestError.unreachable()).mockRejectedValue(ended),
    );
    outbox.send(typed('a'), mutation()).catch(() => undefined);
    await jest.advanceTimersByTimeAsync(1000);
    expect(outbox.edits()).toMatchObject([{ state: 'unknown', isQueued: false }]);
  });

  it('lets the edits behind a lasting fault of the server go on, and keeps its request id for a second try', async () => {
    const send = jest.fn().mockRejectedValue(new RequestError('Failed.', 'INTERNAL_SERVER_ERROR'));
    const outbox = new Outbox(send);
    outbox.send(typed('a'), mutation()).catch(() => undefined);
    await jest.advanceTimersByTimeAsync(5000);
    expect(outbox.edits()).toMatchObject([{ state: 'unknown', isQueued: false }]);
    send.mockResolvedValue(applied(2));
    await outbox.send(typed('a'), mutation());
    expect(send.mock.lastCall[1]).toBe(send.mock.calls[0][1]);
  });

  it('does not send an undo that was meant for an edit which is then refused', async () => {
    const send = jest.fn().mockRejectedValue(conflict);
    const outbox = new Outbox(send);
    outbox.send(typed('a'), mutation()).catch(() => undefined);
    await expect(outbox.send({ label: 'Undo' }, mutation(), { needsEarlierEdits: true })).rejects.toThrow(
      /earlier change/,
    );
    expect(send).toHaveBeenCalledTimes(1);
  });

  it('hands its edits to the next page of the same person, once it has closed', async () => {
    const first = jest.fn(never);
    const closing = pageOf(first);
    void closing.send(typed('a'), mutation());
    await jest.advanceTimersByTimeAsync(0);
    expect(pageOf(never).edits()).toEqual([]);
    closing.store(true);
    expect(pageOf(never, 'bob').edits()).toEqual([]);

    const second = jest.fn().mockResolvedValue(applied(1));
    pageOf(second);
    await jest.advanceTimersByTimeAsync(0);
    expect(second.mock.calls[0][1]).toBe(first.mock.calls[0][1]);
    expect(localStorage).toHaveLength(0);
  });

  it('says what it does not know of a request that could not be stored, and survives damaged storage', async () => {
    localStorage.setItem('longpole.unsaved.1.x', '{');
    const closing = pageOf(never);
    void closing.send({ label: 'Import' }, never);
    await jest.advanceTimersByTimeAsync(0);
    closing.store(true);
    expect(pageOf(never).edits()).toMatchObject([{ label: 'Import', state: 'unknown', isQueued: false }]);
  });
});

import { RequestError } from '../connection/request-error';
import { EditQueue } from './edit-queue';

const applied = (revision, created = []) => ({ __typename: 'EditApplied', revision, created });

describe('the edit queue', () => {
  it('sends in order, with the real id of what an earlier batch made, but leaves text alone', async () => {
    const apply = jest.fn();
    const queue = new EditQueue({ apply });
    const id = queue.temporaryId();
    apply.mockResolvedValueOnce(applied(1, [{ tempId: id, id: '7' }])).mockResolvedValueOnce(applied(2));
    void queue.apply({ edits: [{ createTask: { tempId: id, task: {} } }] });
    await queue.apply({ edits: [{ updateTask: { id, changes: { name: id } } }] });
    expect(apply.mock.calls[1][0].edits).toEqual([{ updateTask: { id: '7', changes: { name: id } } }]);
    expect(queue.isBusy()).toBe(false);
  });

  it('asks again under the same request id when an answer is lost', async () => {
    const apply = jest.fn().mockRejectedValueOnce(RequestError.unreachable()).mockResolvedValueOnce(applied(1));
    await new EditQueue({ apply }).apply({ edits: [] });
    expect(apply.mock.calls[1]).toEqual(apply.mock.calls[0]);
  });

  it('goes on after a refusal', async () => {
    const apply = jest
      .fn()
      .mockResolvedValueOnce({ __typename: 'EditConflict', message: 'No.' })
      .mockResolvedValueOnce(applied(4));
    const queue = new EditQueue({ apply });
    const [first, second] = [queue.apply({ edits: [] }), queue.apply({ edits: [] })];
    await expect(first).rejects.toMatchObject({ code: 'EditConflict', message: 'No.' });
    await expect(second).resolves.toMatchObject({ revision: 4 });
  });
});

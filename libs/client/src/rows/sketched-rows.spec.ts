import { signal } from '@angular/core';
import { SketchedRows } from './sketched-rows';
import { changing, inserting, moving, removing } from './sketches';

function setUp(...names) {
  const held = signal(names);
  const revision = signal(1);
  const server = {
    revision,
    rowCount: () => held().length,
    rowAt: (index) =>
      held()[index] && { id: held()[index], name: held()[index], level: held()[index].length, index },
    links: () => [{ from: { row: 0 }, to: { row: 2 } }],
  };
  const rows = new SketchedRows(server, (id) => (id === 'x' ? 'new-1' : undefined));
  const arrive = (at, ...now) => (held.set(now), revision.set(at));
  return {
    rows,
    arrive,
    shown: () => Array.from({ length: rows.rowCount() }, (_, index) => rows.rowAt(index).name).join(' '),
  };
}

const unanswered = new Promise(() => undefined);

describe('sketched rows', () => {
  it('shows an edit until rows of its revision arrive, and later edits beyond that', async () => {
    const { rows, arrive, shown } = setUp('a', 'b', 'c');
    rows.show(inserting({ id: 'new-1', name: 'x', index: 1 }, 'a'), Promise.resolve({ revision: 3 }));
    rows.show(
      changing(['new-1'], (row) => ({ ...row, name: 'X' })),
      unanswered,
    );
    await Promise.resolve();
    expect([shown(), rows.links()[0].to.row]).toEqual(['a X b c', 3]);
    arrive(2, 'theirs', 'a', 'b', 'c');
    expect(shown()).toBe('theirs a X b c');
    arrive(3, 'theirs', 'a', 'x', 'b', 'c');
    expect(shown()).toBe('theirs a X b c');
  });

  it('moves a subtree past another, but not into itself', () => {
    const { rows, shown } = setUp('a', 'aa', 'b', 'bb');
    const [a, aa, b] = [0, 1, 2].map((index) => rows.rowAt(index));
    rows.show(moving([[a, aa]], aa, 'into'), unanswered);
    expect(shown()).toBe('a aa b bb');
    rows.show(moving([[a, aa]], b, 'into'), unanswered);
    expect([shown(), rows.rowAt(3).level]).toEqual(['b bb a aa', 3]);
  });

  it('takes back what is refused', async () => {
    const { rows, shown } = setUp('a', 'b', 'c');
    rows.show(removing([rows.rowAt(1), rows.rowAt(2)]), Promise.reject());
    expect([shown(), rows.links()]).toEqual(['a', []]);
    await Promise.resolve();
    expect(shown()).toBe('a b c');
  });
});

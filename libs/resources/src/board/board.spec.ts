import { at, short, site } from '../testing/site';
import { bookingsOf, daysOffOf, freeDaysOf } from './board-row';
import { rosterOf } from './roster';

function board() {
  const made = site();
  const leave = [{ from: at('01-13'), to: at('01-14'), effect: 'SET', units: 0 }];
  const ada = made.resource('Ada', { availability: leave, group: 'Façades' });
  const ben = made.resource('Ben');
  const book = (resourceId, start, finish, more = {}) =>
    made.edit('createBooking', {
      booking: { resourceId, start: at(start), finish: finish && at(finish), ...more },
    });
  const span = (id) => Object.values(made.ledger.stints.datesOf(id)).map(short).join(' ');
  return {
    ...made,
    ada,
    ben,
    book,
    span,
    change: (id, changes) => made.edit('updateBooking', { id, changes }),
  };
}

describe('the board', () => {
  it('books, moves, resizes and reassigns in working time', () => {
    const { ada, ben, book, span, change, ledger } = board();
    const id = book(ada, '01-07', '01-12');
    expect(span(id)).toBe('01-07T08:00 01-11T17:00');
    change(id, { resourceId: ben, start: at('01-12') });
    expect(span(id)).toBe('01-12T08:00 01-14T17:00');
    change(id, { start: at('01-11'), finish: at('01-15') });
    expect([span(id), ledger.resourceWork(ben)]).toEqual(['01-11T08:00 01-14T17:00', 4 * 480]);
    expect([
      bookingsOf(ledger, ben, at('01-14'), at('01-20')),
      bookingsOf(ledger, ben, at('01-15'), at('01-20')),
    ]).toEqual([[id], []]);
  });

  it('refuses days off, and overlaps where the project forbids them', () => {
    const { ada, ben, book, edit, plan } = board();
    expect(() => book(ada, '01-09', '01-12')).toThrow('"Ada" does not work then on 2027-01-09');
    expect(() => book(ada, '01-12', '01-16')).toThrow('"Ada" is not available on 2027-01-13');
    expect(() => book(ada, '01-06', '01-05')).toThrow('finish after it starts');
    expect(plan.tasks.count).toBe(0);
    book(ben, '01-04', '01-06', { name: 'Survey' });
    book(ben, '01-04', '01-05');
    edit('updateProject', { changes: { bookingsMayOverlap: false } });
    expect(() => book(ben, '01-05', '01-07')).toThrow('already booked for "Survey"');
    book(ben, '01-06', '01-07');
  });

  it('refuses a start that links do not allow', () => {
    const { ben, book, task } = board();
    task('Dig', '2d');
    const taskId = task('Pour', '1d', { predecessors: '1' });
    expect(() => book(ben, '01-05', null, { taskId })).toThrow('cannot start before 2027-01-06');
  });

  it('shades days off, counts free days, and sorts and filters its rows', () => {
    const { ada, ben, book, ledger, task } = board();
    const range = { from: at('01-04'), to: at('01-16') };
    book(ben, '01-05', null, { taskId: task('Survey', '4d') });
    expect(
      daysOffOf(ledger, ada, range.from, range.to).map(
        ({ start, finish, reason }) => `${short(start)} ${short(finish)} ${reason}`,
      ),
    ).toEqual(['01-09T00:00 01-11T00:00 CLOSED', '01-13T00:00 01-15T00:00 UNAVAILABLE']);
    expect([ada, ben].map((id) => freeDaysOf(ledger, id, range.from, range.to))).toEqual([8, 6]);
    expect(rosterOf(ledger, { sortBy: 'FREE_DAYS', ...range })).toEqual([ben, ada]);
    expect(rosterOf(ledger, { search: 'facade' })).toEqual([ada]);
  });
});

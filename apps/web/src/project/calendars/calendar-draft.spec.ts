import { changesOf, draftOf } from './calendar-draft';

const christmas = {
  name: 'Christmas',
  from: '2027-01-01T00:00',
  to: '2029-12-31T00:00',
  shifts: [],
  recurrence: {
    frequency: 'YEARLY',
    interval: 1,
    weekdays: null,
    ordinal: null,
    dayOfMonth: 24,
    month: 12,
    days: 3,
  },
};
const draftWith = (exception) =>
  draftOf({ name: 'Site', base: null, week: [], workWeeks: [], exceptions: [exception] });

describe("a calendar's form", () => {
  it('shows the first occurrence of a holiday that repeats, and saves the same rule', () => {
    const draft = draftWith(christmas);
    expect(draft.exceptions).toMatchObject([{ from: '2027-12-24', to: '2027-12-26', until: '2029-12-31' }]);
    expect(changesOf(draft).exceptions).toMatchObject([
      { to: christmas.to, recurrence: { dayOfMonth: 24, month: 12, days: 3 } },
    ]);
  });

  it('keeps only that occurrence when the holiday no longer repeats', () => {
    const draft = draftWith(christmas);
    draft.exceptions[0].repeats = 'Never';
    expect(changesOf(draft).exceptions).toMatchObject([
      { from: '2027-12-24T00:00', to: '2027-12-26T00:00', recurrence: null },
    ]);
  });
});

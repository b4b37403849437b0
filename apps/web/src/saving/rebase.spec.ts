import { changedFields, rebased } from './rebase';

const shown = { name: 'Ann', week: ['8-16', '8-16'], leave: [{ day: 1 }, { day: 2 }] };

describe('a form whose item someone else has saved', () => {
  it('sends only what its user changed', () => {
    expect(changedFields(shown, { ...shown, week: [...shown.week], name: 'Anna' })).toEqual({ name: 'Anna' });
  });

  it('keeps what both have added and removed', () => {
    const mine = { name: 'Ann', week: ['Off', '8-16'], leave: [{ day: 2 }, { day: 3 }] };
    const theirs = { name: 'Anna', week: ['8-16', '9-17'], leave: [{ day: 1 }, { day: 2 }, { day: 4 }] };
    expect(rebased(shown, mine, theirs)).toEqual({
      name: 'Anna',
      week: ['Off', '9-17'],
      leave: [{ day: 2 }, { day: 4 }, { day: 3 }],
    });
  });
});

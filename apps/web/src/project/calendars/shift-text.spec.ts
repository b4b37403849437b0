import { hoursText, readHours } from './shift-text';

describe('typed hours', () => {
  it.each([
    ['9-5', '09:00–17:00'],
    ['9:30-5:30', '09:30–17:30'],
    ['8-12, 1-5', '08:00–12:00, 13:00–17:00'],
    ['12-8', '12:00–20:00'],
    ['9am-5pm', '09:00–17:00'],
    ['10pm - 6am', '22:00–06:00'],
    ['22-6', '22:00–06:00'],
    ['13-5', '13:00–05:00'],
    ['09:00-05:00', '09:00–05:00'],
    ['0-24', '00:00–24:00'],
    ['off', 'Off'],
  ])('reads %s as %s, which reads back the same', (typed, shown) => {
    expect(hoursText(readHours(typed, 'Monday'))).toBe(shown);
    expect(readHours(shown, 'Monday')).toEqual(readHours(typed, 'Monday'));
  });

  it.each(['mornings', '8-25', '8:60-12', '24-2', '8-12-14', '13pm-2'])(
    'refuses %s, and names the day',
    (typed) => {
      expect(() => readHours(typed, 'Monday')).toThrow(`Monday: “${typed}” is not a shift.`);
    },
  );
});

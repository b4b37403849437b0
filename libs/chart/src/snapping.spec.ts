import { formatInstant, instantOf } from '@longpole/calendar';
import { Snapping } from './snapping';
import { TimeAxis } from './time-axis';

const january = (day, hour = 0, minute = 0) => instantOf(2027, 1, day, hour, minute);
const twoWeeks = {
  within: { start: january(4), finish: january(18) },
  periods: [4, 5, 6, 7, 8, 11, 12, 13, 14, 15].flatMap((day) => [
    { start: january(day, 8), finish: january(day, 12) },
    { start: january(day, 13), finish: january(day, 17) },
  ]),
};
const at = (pixelsPerDay, workingTime = twoWeeks) =>
  new Snapping(new TimeAxis({ start: january(4), pixelsPerDay }, 800, { from: 480, to: 1020 }), workingTime);

describe('snapping', () => {
  it('takes a start in a weekend on to Monday, and a finish back to Friday', () => {
    expect(formatInstant(at(30).start(january(9, 20)))).toBe('2027-01-11T08:00');
    expect(formatInstant(at(30).finish(january(9, 20)))).toBe('2027-01-08T17:00');
  });

  it('goes by hours where they are shown, and keeps out of the lunch break', () => {
    expect(formatInstant(at(600).start(january(5, 9, 40)))).toBe('2027-01-05T10:00');
    expect(formatInstant(at(600).start(january(5, 12, 10)))).toBe('2027-01-05T13:00');
  });

  it('falls back on the usual hours where the calendar is not known', () => {
    expect(formatInstant(at(1, null).start(january(9, 2)))).toBe('2027-01-09T08:00');
    expect(formatInstant(at(1, null).finish(january(9, 2)))).toBe('2027-01-08T17:00');
  });

  it('keeps the working length of a bar that is moved across a weekend', () => {
    const threeDays = { start: january(4, 8), finish: january(6, 17) };
    expect(formatInstant(at(30).finishOfMoved(threeDays, january(7, 8)))).toBe('2027-01-11T17:00');
  });
});

import { formatInstant, instantOf } from '@longpole/calendar';
import { parseDateText } from './date-reading';

function read(text, monthFirst = false) {
  const typed = parseDateText(text, instantOf(2026, 12, 21, 15), monthFirst);
  return typed && formatInstant(typed.day + (typed.minutes ?? 0));
}

describe('typed dates', () => {
  it.each(['4 Jan 2027', 'jan 4', 'January 4, 2027', '2027-01-04', '4/1/27', '04.01.2027', 'Mon 4 Jan 2027', '4-Jan-27'])(
    'reads %s',
    (text) => expect(read(text)).toBe('2027-01-04T00:00'),
  );

  it.each(['Mon 4 Jan 2027, 13:30', '2027-01-04T13:30', '4/1/2027 1:30 PM'])('reads the time of %s', (text) =>
    expect(read(text)).toBe('2027-01-04T13:30'),
  );

  it('puts the month first where that is the custom', () => expect(read('4/1/27', true)).toBe('2027-04-01T00:00'));

  it.each(['', 'soon', '30 Feb 2027', '4 Janx 2027', '4', '2027-01', '4 Jan 2027 25:00', '1/1/999'])('refuses "%s"', (text) =>
    expect(read(text)).toBeNull(),
  );
});

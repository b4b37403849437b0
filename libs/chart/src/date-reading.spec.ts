import { parseInstant, formatInstant, instantOf } from '@longpole/calendar';
import { DateLocale } from './date-locale';
import { dateTimeText } from './date-text';
import { parseDateText } from './date-reading';

function read(text, monthFirst = false) {
  const typed = parseDateText(
    text,
    instantOf(2026, 12, 21, 15),
    new DateLocale(monthFirst ? 'en-US' : 'en-GB'),
  );
  return typed && formatInstant(typed.day + (typed.minutes ?? 0));
}

describe('typed dates', () => {
  it.each([
    '4 Jan 2027',
    'jan 4',
    'January 4, 2027',
    '2027-01-04',
    '4/1/27',
    '04.01.2027',
    'Mon 4 Jan 2027',
    '4-Jan-27',
  ])('reads %s', (text) => expect(read(text)).toBe('2027-01-04T00:00'));

  it.each(['Mon 4 Jan 2027, 13:30', '2027-01-04T13:30', '4/1/2027 1:30 PM'])('reads the time of %s', (text) =>
    expect(read(text)).toBe('2027-01-04T13:30'),
  );

  it('puts the month first where that is the custom', () =>
    expect(read('4/1/27', true)).toBe('2027-04-01T00:00'));

  it.each(['', 'soon', '30 Feb 2027', '4 Janx 2027', '4', '2027-01', '4 Jan 2027 25:00', '1/1/999'])(
    'refuses "%s"',
    (text) => expect(read(text)).toBeNull(),
  );
});

it.each(
  'en-GB en-US en-CA en-AU de fr es pt-BR it nl pl tr ru bg hu sv fi ja ko zh ar-EG fa he hi th'.split(' '),
)('reads back what it writes in %s', (tag) => {
  const locale = new DateLocale(tag);
  for (let month = 1; month <= 12; month++) {
    const day = parseInstant(`2027-${String(month).padStart(2, '0')}-02`);
    expect(parseDateText(locale.date(day), 0, locale)).toEqual({ day, minutes: null });
    expect(parseDateText(dateTimeText(day + month * 120 - 100, locale), 0, locale)).toEqual({
      day,
      minutes: month * 120 - 100,
    });
  }
});

it("knows a locale's months and first day", () => {
  expect(parseDateText('4 März 2027', 0, new DateLocale('de')).day).toBe(parseInstant('2027-03-04'));
  expect(['de', 'en-US', 'ar-EG'].map((tag) => new DateLocale(tag).firstWeekday)).toEqual([0, 6, 5]);
});

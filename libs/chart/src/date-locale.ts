import { type Instant, instantOf } from '@longpole/calendar';

const MS_PER_MINUTE = 60_000;

interface WeekInfo {
  firstDay: number;
}

/** A locale's way with dates. An instant is read as UTC, which leaves the project's wall clock as it is. */
export class DateLocale {
  readonly months: string[];
  readonly shortMonths: string[];
  /** From Monday. */
  readonly weekdays: string[];
  /** 0 is Monday, which is also taken where the browser does not say. */
  readonly firstWeekday: number;
  readonly isMonthFirst: boolean;
  readonly hasAmAndPm: boolean;
  /**
   * `4 Jan 2027` or `Jan 4, 2027` in English. Other languages' words are too long for a column, so they get
   * digits.
   */
  readonly date: (instant: Instant) => string;

  constructor(readonly tag: string) {
    const locale = new Intl.Locale(tag) as Intl.Locale & { getWeekInfo?(): WeekInfo; weekInfo?: WeekInfo };
    const isEnglish = locale.language === 'en';
    const months = Array.from({ length: 12 }, (_, month) => instantOf(2024, month + 1, 1));
    const monday = instantOf(2024, 1, 1);
    this.months = months.map(this.writer({ month: 'long' }));
    this.shortMonths = isEnglish
      ? this.months.map((name) => name.slice(0, 3))
      : months.map(this.writer({ month: 'short' }));
    this.weekdays = Array.from({ length: 7 }, (_, day) => instantOf(2024, 1, 1 + day)).map(
      this.writer({ weekday: 'short' }),
    );
    this.firstWeekday = ((locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? 1) - 1;

    const inDigits = this.writer({ year: 'numeric', month: '2-digit', day: '2-digit' });
    const secondOfJanuary = inDigits(instantOf(1999, 1, 2));
    this.isMonthFirst = secondOfJanuary.indexOf('01') < secondOfJanuary.indexOf('02');
    this.hasAmAndPm = isEnglish && /m/i.test(this.writer({ hour: 'numeric' })(monday));
    const inWords = isEnglish && this.writer({ year: 'numeric', month: 'short', day: 'numeric' });
    this.date = inWords ? (instant) => inWords(instant).replace('Sept', 'Sep') : inDigits;
  }

  /** In the calendar and digits that a date can be typed back in. */
  private writer(options: Intl.DateTimeFormatOptions): (instant: Instant) => string {
    const format = new Intl.DateTimeFormat(this.tag, {
      ...options,
      timeZone: 'UTC',
      calendar: 'gregory',
      numberingSystem: 'latn',
    });
    return (instant) => format.format(instant * MS_PER_MINUTE);
  }
}

let own: DateLocale | undefined;

/** The browser's. A server draws the same chart wherever it runs. */
export function ownLocale(): DateLocale {
  const { document, navigator } = globalThis as { document?: unknown; navigator?: { language: string } };
  return (own ??= new DateLocale(document && navigator ? navigator.language.replace(/@.*/, '') : 'en-GB'));
}

import fc from 'fast-check';
import { type CalendarRules, INHERITED_WEEK, type Recurrence, STANDARD_WEEK } from './calendar-rules';
import { formatInstant, isSupportedInstant, MINUTES_PER_DAY as DAY, parseInstant } from './instant';
import { daysPicked } from './recurrence';
import { minuteByMinute } from './testing/minute-by-minute';
import { WorkingTime } from './working-time';

const at = (text: string) => parseInstant(text) as number;
const rules = (given: Partial<CalendarRules>): CalendarRules => ({
  week: INHERITED_WEEK,
  workWeeks: [],
  exceptions: [],
  ...given,
});
const dayOff = (day: string) => ({ name: '', from: at(day), to: at(day), shifts: [], recurrence: null });
const standard = WorkingTime.of([rules({ week: STANDARD_WEEK })]);

describe('working time', () => {
  it('lands on a finish going forward and on a start going back', () => {
    expect(formatInstant(standard.add(at('2027-01-04T08:00'), 2400))).toBe('2027-01-08T17:00');
    expect(formatInstant(standard.add(at('2027-01-11T17:00'), -480))).toBe('2027-01-11T08:00');
    expect(formatInstant(standard.add(at('2027-01-09T10:00'), 0))).toBe('2027-01-09T10:00');
  });

  it('counts a thousand years of weekdays', () => {
    expect(standard.between(at('1900-01-01'), at('1900-01-01') + 52_000 * 7 * DAY)).toBe(52_000 * 2400);
  });

  it('gives a night shift to the day that it begins on', () => {
    const night = [{ from: 22 * 60, to: 30 * 60 }];
    const time = WorkingTime.of([
      rules({ week: [night, night, night, [], [], [], []], exceptions: [dayOff('2027-01-05')] }),
    ]);
    expect(time.periods(at('2027-01-04'), at('2027-01-11'))).toEqual([
      { start: at('2027-01-04T22:00'), finish: at('2027-01-05T06:00') },
      { start: at('2027-01-06T22:00'), finish: at('2027-01-07T06:00') },
    ]);
  });

  it('is its base when it changes nothing', () => {
    expect(standard.derive(rules({}))).toBe(standard);
  });

  it('runs off the supported years when the work runs out', () => {
    const never = WorkingTime.of([rules({})]);
    expect([never.hasWork, standard.hasWork, WorkingTime.ALWAYS.hasWork]).toEqual([false, true, true]);
    expect([never.add(0, 1), never.add(0, -1), standard.add(0, 1e10)].some(isSupportedInstant)).toBe(false);
  });

  it('refuses exceptions that recur without measure', () => {
    const everyOtherDay = {
      ...dayOff('1900-01-01'),
      to: at('2999-12-31'),
      recurrence: { frequency: 'DAILY', interval: 2 } as const,
    };
    expect(() => WorkingTime.of([rules({ exceptions: [everyOtherDay] })])).toThrow(
      'recur on more than 200,000 days',
    );
  });

  it.each<[string, Recurrence, string[]]>([
    [
      'the last Monday of May',
      { frequency: 'YEARLY', interval: 1, month: 5, weekdays: [0], ordinal: -1 },
      ['2027-05-31', '2028-05-29'],
    ],
    [
      'the 31st of every tenth month',
      { frequency: 'MONTHLY', interval: 10, dayOfMonth: 31 },
      ['2027-01-31', '2027-11-30', '2028-09-30'],
    ],
  ])('picks %s', (_, rule, days) => {
    expect(daysPicked({ from: at('2027-01-01'), to: at('2028-12-31') }, rule)).toEqual(days.map(at));
  });
});

describe('against counting minute by minute', () => {
  const FROM = at('2026-12-20');
  const TO = at('2027-03-10');
  const between = (min: number, max: number) => fc.integer({ min, max });
  const shift = fc.oneof(
    fc.constant({ from: 0, to: DAY }),
    fc.tuple(between(0, DAY - 1), between(1, DAY)).map(([from, length]) => ({ from, to: from + length })),
  );
  const shifts = fc.array(shift, { maxLength: 2 });
  const week = fc.array(fc.option(shifts, { freq: 3 }), { minLength: 7, maxLength: 7 });
  const range = fc.tuple(between(0, 50), fc.oneof(between(0, 2), between(0, 60)));
  const days = ([first, more]: number[]) => ({
    name: '',
    from: FROM + first * DAY,
    to: FROM + (first + more) * DAY,
  });
  const recurrence = fc.record(
    {
      frequency: fc.constantFrom('DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY'),
      interval: between(1, 3),
      weekdays: fc.subarray([0, 1, 2, 3, 4, 5, 6], { minLength: 1 }),
      ordinal: fc.constantFrom(-1, 1, 2, 5),
      dayOfMonth: between(1, 31),
      month: between(1, 2),
    },
    { requiredKeys: ['frequency', 'interval'] },
  );
  const calendar = fc.record({
    week: fc.oneof(week, fc.constant(INHERITED_WEEK)),
    workWeeks: fc.oneof(
      fc.constant([]),
      fc.array(
        fc.tuple(range, week).map(([r, week]) => ({ ...days(r), week })),
        { maxLength: 2 },
      ),
    ),
    exceptions: fc.array(
      fc
        .tuple(range, shifts, fc.option(recurrence, { freq: 2 }))
        .map(([r, shifts, recurrence]) => ({ ...days(r), shifts, recurrence })),
      { maxLength: 4 },
    ),
  });
  const chain = fc.array(calendar, { minLength: 1, maxLength: 3 }) as fc.Arbitrary<CalendarRules[]>;

  function expectSame(time: WorkingTime, worked: Uint8Array, probes: number[]) {
    const painted = new Uint8Array(worked.length);
    for (const { start, finish } of time.periods(FROM, TO)) painted.fill(1, start - FROM, finish - FROM);
    expect(Buffer.compare(painted, worked)).toBe(0);
    for (const probe of probes) {
      const next = worked.indexOf(1, probe);
      const previous = worked.lastIndexOf(1, probe - 1);
      const before = worked.subarray(0, probe).reduce((sum, one) => sum + one, 0);
      expect([time.between(FROM, FROM + probe), time.isWorking(FROM + probe)]).toEqual([
        before,
        worked[probe] === 1,
      ]);
      if (next >= 0) expect(time.nextStart(FROM + probe)).toBe(FROM + next);
      if (previous < 0) continue;
      expect([time.previousFinish(FROM + probe), time.add(FROM, before)]).toEqual([
        FROM + previous + 1,
        FROM + previous + 1,
      ]);
      expect(time.add(FROM + probe, -before)).toBe(FROM + worked.indexOf(1));
    }
  }
  const probes = fc.array(between(1, TO - FROM - 1), { minLength: 3, maxLength: 3 });

  it('agrees for any chain of calendars', () => {
    fc.assert(
      fc.property(chain, probes, (chain, probes) =>
        expectSame(WorkingTime.of(chain), minuteByMinute(chain, FROM, TO), probes),
      ),
      { seed: 1, numRuns: 200 },
    );
  });

  it('agrees on the time when both or either of two work', () => {
    fc.assert(
      fc.property(chain, chain, probes, (first, second, probes) => {
        const a = minuteByMinute(first, FROM, TO);
        const b = minuteByMinute(second, FROM, TO);
        expectSame(
          WorkingTime.of(first).intersect(WorkingTime.of(second)),
          a.map((one, at) => one & b[at]),
          probes,
        );
        expectSame(
          WorkingTime.of(first).union(WorkingTime.of(second)),
          a.map((one, at) => one | b[at]),
          probes,
        );
      }),
      { seed: 2, numRuns: 40 },
    );
  });
});

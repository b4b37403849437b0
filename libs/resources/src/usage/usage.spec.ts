import { Schedule } from '@longpole/schedule';
import fc from 'fast-check';
import { Ledger } from '../ledger';
import { usageHourByHour } from '../testing/hour-by-hour';
import { randomSite } from '../testing/random-site';
import { at, days, short, site } from '../testing/site';
import { Buckets } from './buckets';
import { overloadsOf, tasksBehind } from './overloads';
import { usageOf } from './usage';

const hours = (usage, measure) => usage.buckets.map((bucket) => bucket[measure] / 60);

describe('usage', () => {
  it('adds, subtracts and sets availability where ranges overlap', () => {
    const { ledger, resource } = site();
    const mondays = { frequency: 'WEEKLY', interval: 1, weekdays: [0] };
    const crew = resource('Riggers', {
      maxUnits: 3,
      availability: [
        { from: at('01-01'), to: at('12-31'), effect: 'SUBTRACT', units: 1, recurrence: mondays },
        { from: at('06-08'), to: at('06-09'), effect: 'ADD', units: 2 },
        { from: at('06-09'), to: at('06-14'), effect: 'SET', units: 1 },
      ],
    });
    expect(hours(usageOf(ledger, [crew], days('06-07', '06-16')), 'available')).toEqual([
      16, 40, 24, 8, 8, 0, 0, 0, 24,
    ]);
  });

  it('finds an overload within a day that has hours to spare', () => {
    const { ledger, resource, task } = site();
    const crane = resource('Crane');
    task('Lift', '2h', { resources: 'Crane' });
    task('Unload', '3h', { resources: 'Crane' });
    const usage = usageOf(ledger, [crane], days('01-04', '01-06'));
    expect(usage.buckets[0]).toMatchObject({ load: 300, available: 480, free: 300, overloaded: 120 });
    expect(usage.load).toEqual({ peak: 300, total: 300, average: 150 });
  });

  it('lists one overload across a weekend, with its tasks, and heeds the scope', () => {
    const { ledger, resource, task } = site();
    const crane = resource('Crane');
    const tasks = [
      task('Long', '8d', { resources: 'Crane' }),
      task('Friday', '1d', { resources: 'Crane', start: at('01-08') }),
    ];
    tasks.push(task('Monday', '1d', { resources: 'Crane[50%]', start: at('01-11') }));
    task('Later', '1d', { resources: 'Crane', start: at('01-20') });
    const [overload, ...others] = overloadsOf(ledger, [crane]);
    expect([short(overload.start), short(overload.finish), others]).toEqual([
      '01-08T08:00',
      '01-11T17:00',
      [],
    ]);
    expect(overload).toMatchObject({ neededUnits: 2, availableUnits: 1, excessMinutes: 720 });
    expect(tasksBehind(ledger, overload)).toEqual(tasks);
    expect(overloadsOf(ledger, [crane], { scope: (id) => id !== tasks[0] })).toEqual([]);
  });

  it('loads only the segment that an assignment is on, through later splits and merges', () => {
    const { ledger, resource, task, assign, edit } = site();
    const crane = resource('Crane');
    const id = task('Pour', '4d');
    edit('splitTask', { id, at: at('01-05T17:00') });
    assign(id, crane, { segment: 1, units: 0.5 });
    const load = () => hours(usageOf(ledger, [crane], days('01-04', '01-09')), 'load');
    expect([load(), ledger.work(id)]).toEqual([[0, 0, 0, 4, 4], 480]);
    edit('splitTask', { id, at: at('01-04T17:00'), resume: at('01-05T08:00') });
    expect(load()).toEqual([0, 0, 0, 4, 4]);
    edit('mergeSegments', { id, index: 0 });
    expect(load()).toEqual([0, 0, 0, 4, 4]);
  });

  it('refuses negative units, backward ranges and too many buckets', () => {
    const { resource } = site();
    const range = { from: at('01-05'), to: at('01-06'), effect: 'ADD', units: 1 };
    expect(() => resource('Crane', { maxUnits: -1 })).toThrow('"Crane" must have units from 0');
    expect(() => resource('Crane', { availability: [{ ...range, units: -1 }] })).toThrow(
      'must have units from 0',
    );
    expect(() => resource('Crane', { availability: [{ ...range, to: at('01-04') }] })).toThrow(
      'ends before it begins',
    );
    expect(() => days('01-05', '01-04')).toThrow('must end after it begins');
    expect(() => new Buckets({ from: at('01-04'), to: at('12-04'), unit: 'HOUR' })).toThrow(
      'at most 1,000 buckets',
    );
  });

  it('keeps no load that an edit has made stale', () => {
    const id = fc.integer({ min: 1, max: 5 });
    const edit = fc.oneof(
      fc.tuple(
        fc.constant('updateTask'),
        fc.record({
          id,
          changes: fc.constantFrom(
            { duration: '4d' },
            { active: false },
            { resources: 'Crew 2[70%]' },
            { resources: '' },
            { percentComplete: 50 },
          ),
        }),
      ),
      fc.tuple(
        fc.constant('updateAssignment'),
        fc.record({ id, changes: fc.constantFrom({ units: 2 }, { delayMinutes: 60 }) }),
      ),
      fc.tuple(
        fc.constant('updateBooking'),
        fc.record({ id, changes: fc.record({ resourceId: fc.constantFrom(1, 2) }) }),
      ),
      fc.tuple(fc.constantFrom('deleteTask', 'deleteDependency', 'deleteAssignment'), fc.record({ id })),
      fc.constant([
        'updateCalendar',
        { id: 1, changes: { exceptions: [{ name: '', from: at('01-05'), to: at('01-05'), shifts: [] }] } },
      ]),
    );
    const property = fc.property(
      randomSite,
      fc.array(edit, { minLength: 3, maxLength: 6 }),
      (make, edits) => {
        const { ledger, plan, attempt } = make();
        const usage = (each) =>
          [1, 2].map((resource) => usageOf(each, [resource], days('01-01', '04-01')).buckets);
        for (const [kind, details] of edits) {
          usage(ledger);
          attempt(kind, details);
        }
        const fresh = new Schedule(plan);
        fresh.refresh();
        expect(usage(ledger)).toEqual(usage(Ledger.of(plan, fresh)));
      },
    );
    fc.assert(property, { seed: 6, numRuns: 120 });
  });

  it('agrees with a count of every hour', () => {
    const property = fc.property(randomSite, (make) => {
      const { ledger } = make();
      const buckets = new Buckets({ from: at('01-06'), to: at('01-26'), unit: 'DAY', size: 2 });
      for (const resource of [1, 2]) {
        const usage = usageOf(ledger, [resource], buckets);
        for (const bucket of usage.buckets) {
          const slow = Object.entries(usageHourByHour(ledger, resource, bucket.start, bucket.finish));
          for (const [measure, minutes] of slow) expect(bucket[measure]).toBeCloseTo(minutes, 3);
        }
        const overloads = overloadsOf(ledger, [resource], { from: at('01-06'), to: at('01-26') });
        expect(overloads.reduce((sum, { excessMinutes }) => sum + excessMinutes, 0)).toBeCloseTo(
          usage.overloaded.total,
          3,
        );
      }
    });
    fc.assert(property, { seed: 6, numRuns: 80 });
  });
});

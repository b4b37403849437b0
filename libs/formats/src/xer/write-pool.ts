import { type Instant, instantOf, MINUTES_PER_DAY, type Shift } from '@longpole/calendar';
import { type CalendarId, levelsOf, type ResourceId } from '@longpole/plan';
import type { ScheduledPlan } from '../reading/format';
import { SERIAL_DAY_ZERO } from '../stated/dates';
import type { CustomColumn } from '../writing/custom-values';
import { type FlatCalendar, flatCalendar } from '../writing/flat-calendar';
import { USER_FIELD_TYPES } from './custom-fields';
import { dateOf, type Fields, hoursOf } from './write-rows';

const SUNDAY_FIRST = [6, 0, 1, 2, 3, 4, 5];
const FIRST_RATE = instantOf(1984, 1, 1);
const LAST_RATE = instantOf(2050, 1, 1);

const node = (name: string | number, values: string, children: string[] = []): string =>
  `(0||${name}(${values})(${children.join('')}))`;
const timeOf = (minutes: number): string | undefined => dateOf(minutes % MINUTES_PER_DAY)?.slice(11);
const shiftNodes = (shifts: Shift[]): string[] =>
  shifts.map(({ from, to }, at) => node(at, `s|${timeOf(from)}|f|${timeOf(to)}`));

function calendarData({ week, days }: FlatCalendar): string {
  return node('CalendarData', '', [
    node(
      'DaysOfWeek',
      '',
      SUNDAY_FIRST.map((day, at) => node(at + 1, '', shiftNodes(week[day]))),
    ),
    node(
      'Exceptions',
      '',
      days.map(({ day, shifts }, at) =>
        node(at, `d|${(day - SERIAL_DAY_ZERO) / MINUTES_PER_DAY}`, shiftNodes(shifts)),
      ),
    ),
  ]);
}

/** A table that projects share. Rows that are alike are one. */
class SharedRows {
  readonly rows: Fields[] = [];
  private readonly ids = new Map<string, number>();

  constructor(private readonly idField: string) {}

  idOf(row: Fields, identity: unknown = row): number {
    const key = JSON.stringify(identity);
    if (!this.ids.has(key))
      this.ids.set(key, this.rows.push({ [this.idField]: this.rows.length + 1, ...row }));
    return this.ids.get(key) as number;
  }
}

/** The calendars, resources and field definitions of all the projects of a file. */
export class SharedPool {
  readonly calendars = new SharedRows('clndr_id');
  readonly resources = new SharedRows('rsrc_id');
  readonly rates = new SharedRows('rsrc_rate_id');
  readonly units = new SharedRows('unit_id');
  readonly userFields = new SharedRows('udf_type_id');
  readonly codeTypes = new SharedRows('actv_code_type_id');
  readonly codes = new SharedRows('actv_code_id');

  addCalendar(project: ScheduledPlan, calendar: CalendarId): number {
    const { calendars, settings } = project.plan;
    return this.calendars.idOf({
      default_flag: false,
      clndr_name: calendars.name.get(calendar),
      proj_id: null,
      base_clndr_id: null,
      clndr_type: 'CA_Base',
      day_hr_cnt: hoursOf(settings.minutesPerDay),
      week_hr_cnt: hoursOf(settings.minutesPerWeek),
      month_hr_cnt: hoursOf(settings.minutesPerDay * settings.daysPerMonth),
      year_hr_cnt: hoursOf(settings.minutesPerWeek * 50),
      clndr_data: calendarData(flatCalendar(project, calendar)),
    });
  }

  addResource({ plan: { resources } }: ScheduledPlan, id: ResourceId, calendar: number): number {
    const { key, name, kind, unit, rate, overtimeRate, rateChanges } = resources.row(id);
    const row = {
      parent_rsrc_id: null,
      clndr_id: calendar,
      rsrc_name: name,
      rsrc_short_name: `R-${this.resources.rows.length + 1}`,
      def_qty_per_hr: 1,
      cost_qty_type: 'QT_Hour',
      ot_factor: rate ? overtimeRate / rate : null,
      active_flag: true,
      auto_compute_act_flag: true,
      def_cost_qty_link_flag: true,
      ot_flag: overtimeRate > rate,
      curr_id: 1,
      unit_id: unit === null ? null : this.units.idOf({ seq_num: 1, unit_abbrev: unit, unit_name: unit }),
      rsrc_type: kind === 'WORK' ? 'RT_Labor' : 'RT_Mat',
    };
    const rsrc_id = this.resources.idOf(row, [key ?? id, name, kind, calendar, rate]);
    const levels = levelsOf(resources, id, FIRST_RATE, LAST_RATE);
    const dates = [...new Set([...levels, ...rateChanges].map(({ from }) => from))].sort((a, b) => a - b);
    for (const date of dates) {
      const holds = ({ from }: { from: Instant }): boolean => from <= date;
      const max_qty_per_hr = (levels.findLast(holds) ?? levels[0]).units;
      const cost_per_qty = rateChanges.findLast(holds)?.rate ?? rate;
      this.rates.idOf({ rsrc_id, max_qty_per_hr, cost_per_qty, start_date: dateOf(date) });
    }
    return rsrc_id;
  }

  addCode(field: string, value: string): Fields {
    const actv_code_type_id = this.codeTypes.idOf({
      actv_short_len: 60,
      seq_num: 0,
      actv_code_type: field,
      proj_id: null,
      actv_code_type_scope: 'AS_Global',
    });
    const code = {
      parent_actv_code_id: null,
      actv_code_type_id,
      actv_code_name: value,
      short_name: value.slice(0, 60),
      seq_num: 0,
    };
    return { actv_code_type_id, actv_code_id: this.codes.idOf(code) };
  }

  addUserField({ name, type }: CustomColumn): { id: number; holds: string } {
    const logical_data_type =
      Object.keys(USER_FIELD_TYPES).find((code) => USER_FIELD_TYPES[code] === type) ?? 'FT_TEXT';
    const row = {
      table_name: 'TASK',
      udf_type_name: `user_field_${this.userFields.rows.length + 1}`,
      udf_type_label: name,
      logical_data_type,
      super_flag: false,
    };
    return { id: this.userFields.idOf(row, [name, type]), holds: USER_FIELD_TYPES[logical_data_type] };
  }
}

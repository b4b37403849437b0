import { wallClockNow } from '@longpole/calendar';
import { type Plan, TABLE_NAMES } from '@longpole/plan';
import iconv from 'iconv-lite';
import { encodingOf } from '../reading/encoding';
import { Report } from '../reading/report';
import { batches } from '../writing/batched';
import type { Export } from '../writing/export';
import { Numbering } from '../writing/numbering';
import { inP6Terms } from './translation';
import { activityFields } from './write-activity';
import { SharedPool } from './write-pool';
import { type Ids, ProjectRows } from './write-project';
import { dateOf, type Fields, table } from './write-rows';

const VERSION = '19.12';
const NON_ASCII = /[\x80-\uffff]/;

/**
 * P6 reads the code page of its machine, so that of the West is used where it holds the text beyond doubt.
 */
function fitsWesternPage(plans: Plan[]): boolean {
  const texts = new Set(plans.map(({ settings }) => settings.name));
  for (const rows of plans.flatMap((plan) => TABLE_NAMES.map((name) => plan[name]))) {
    for (const column of [...rows.columns.values()].filter(
      ({ type, inUse }) => inUse && (type === 'text' || type === 'object'),
    )) {
      for (const id of rows.ids()) {
        const value = column.get(id);
        if (typeof value === 'string' && NON_ASCII.test(value)) texts.add(value);
      }
    }
  }
  const text = [...texts].join('\t');
  const bytes = iconv.encode(text, 'windows-1252');
  return iconv.decode(bytes, encodingOf(bytes, new Report()) as iconv.Encoding) === text;
}

/**
 * Gives each external task the id of the activity that it stands for. Where that is not in the file, it goes
 * into a project that is marked as not exported, as P6 does with the far ends of links.
 */
function outsiders(members: ProjectRows[], ids: Ids): { projects: Fields[]; activities: Fields[] } {
  const projects = new Map<string, Fields>();
  const activities: Fields[] = [];
  for (const member of members) {
    const { tasks } = member.project.plan;
    for (const task of member.stubs) {
      const original = Number(/^external:(\d{1,9})$/.exec(tasks.key.get(task) ?? '')?.[1]);
      const isInFile = ids.owners.has(original);
      const task_id = (member.activityIds[task] =
        isInFile || (original && ids.activities.take(original)) ? original : ids.activities.fresh());
      if (isInFile) continue;
      const [, name = 'External', task_name] = /^(?:(.*?): )?(.*)$/s.exec(tasks.name.get(task)) ?? [];
      const proj_id = Number(projects.get(name)?.['proj_id'] ?? members.length + projects.size + 1);
      projects.set(name, { ...member.projectRow(), proj_id, proj_short_name: name, export_flag: false });
      ids.owners.set(task_id, proj_id);
      const place = {
        task_id,
        proj_id,
        wbs_id: null,
        clndr_id: member.calendarId(tasks.calendarId.get(task)),
      };
      activities.push({
        ...place,
        task_code: tasks.code.get(task),
        task_name,
        ...activityFields(member.project, task),
      });
    }
  }
  return { projects: [...projects.values()], activities };
}

function* lines(members: ProjectRows[], ids: Ids, pool: SharedPool): Generator<string> {
  const all = (rowsOf: (member: ProjectRows) => Iterable<Fields>): Iterable<Fields>[] => members.map(rowsOf);
  const outside = outsiders(members, ids);
  const custom = members.map((member) => member.customRows());
  const written = new Set(members.map(({ id }) => id));
  const currency = members[0].project.plan.settings.currency ?? 'USD';
  const hasNotes = members.some(({ project }) => project.plan.tasks.notes.inUse);
  yield `ERMHDR\t${VERSION}\t${dateOf(wallClockNow())?.slice(0, 10)}\tProject\tadmin\tLongpole\tdbxDatabaseNoName\tProject Management\t${currency}\r\n`;
  yield* table('CURRTYPE', [
    {
      curr_id: 1,
      decimal_digit_cnt: 2,
      decimal_symbol: '.',
      digit_group_symbol: ',',
      curr_type: currency,
      curr_short_name: currency,
      base_exch_rate: 1,
    },
  ]);
  yield* table(
    'MEMOTYPE',
    hasNotes
      ? [
          {
            memo_type_id: 1,
            seq_num: 1,
            eps_flag: false,
            proj_flag: false,
            wbs_flag: false,
            task_flag: true,
            memo_type: 'Notes',
          },
        ]
      : [],
  );
  yield* table('UDFTYPE', pool.userFields.rows);
  yield* table('UMEASURE', pool.units.rows);
  yield* table('PROJECT', ...all((member) => [member.projectRow()]), outside.projects);
  yield* table('CALENDAR', pool.calendars.rows);
  yield* table('SCHEDOPTIONS', ...all((member) => [member.optionsRow()]));
  yield* table('PROJWBS', ...all((member) => member.wbsRows()));
  yield* table('RSRC', pool.resources.rows);
  yield* table('ACTVTYPE', pool.codeTypes.rows);
  yield* table('RSRCRATE', pool.rates.rows);
  yield* table('TASK', ...all((member) => member.activityRows()), outside.activities);
  yield* table('ACTVCODE', pool.codes.rows);
  yield* table('PROJCOST', ...all((member) => member.expenseRows()));
  yield* table('TASKMEMO', ...all((member) => member.memoRows()));
  yield* table('TASKPRED', ...all((member) => member.linkRows(written)));
  yield* table('TASKRSRC', ...all((member) => member.assignmentRows()));
  yield* table('TASKACTV', ...custom.map(({ codes }) => codes));
  yield* table('UDFVALUE', ...custom.map(({ values }) => values));
  yield '%E\r\n';
}

export function* write(job: Export): Generator<Uint8Array> {
  const projects = job.plans().map(inP6Terms);
  const ids: Ids = {
    activities: new Numbering(),
    wbs: new Numbering(),
    others: new Numbering(),
    owners: new Map(),
  };
  const pool = new SharedPool();
  const members = projects.map((project, at) => new ProjectRows(project, at + 1, ids, pool));
  for (const member of members) member.number();
  const isWestern = fitsWesternPage(projects.map(({ plan }) => plan));
  for (const batch of batches(lines(members, ids, pool)))
    yield isWestern ? iconv.encode(batch.toString(), 'windows-1252') : batch;
}

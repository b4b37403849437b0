import {
  type CustomFieldType,
  type CustomValue,
  type Facts,
  LIMITS,
  quoted,
  type TaskId,
} from '@longpole/plan';
import type { DateOrder } from '../reading/choices';
import type { Report } from '../reading/report';
import { parseDate } from './dates';
import { Notation } from './notation';
import { NO_VALUE, yesOrNo } from './words';

/** What the rest of a file shows about how it writes values. Null where it shows nothing. */
export interface Habits {
  dateOrder: DateOrder | null;
  decimalMark: '.' | null;
}

type Parse = (text: string) => CustomValue | null;

const NUMBERS = {
  '.': /^[+-]?(0|[1-9]\d{0,14}|[1-9]\d{0,2}([, '’]\d{3})+)(\.\d+)?([Ee][+-]\d\d?)?$/,
  ',': /^[+-]?(0|[1-9]\d{0,14}|[1-9]\d{0,2}([. '’]\d{3})+)(,\d+)?([Ee][+-]\d\d?)?$/,
};
const CURRENCY = /^(R?\$|[€£¥₺])\s*|\s*([€£¥₺$]|EUR|USD|TL)$/;
const PERCENT = /^%\s*|\s*%$/;
const LONGEST_LINE = 255;

function numberWith(mark: '.' | ',', sign?: RegExp): Parse {
  return (text) => {
    const digits = (sign ? text.replace(sign, '') : text).normalize('NFKC').replace('−', '-');
    if ((sign && !sign.test(text)) || !NUMBERS[mark].test(digits)) return null;
    return Number(digits.replace(mark === '.' ? /[, '’]/g : /[. '’]/g, '').replace(',', '.'));
  };
}

function dateWith(order: DateOrder): Parse {
  return (text) => {
    const date = /^\d+([.,]\d+)?$|^\d\d?\.\d\d?\.\d\d$/.test(text) ? null : parseDate(text, order);
    return date && date.day + (date.time ?? 0);
  };
}

/** The types to try, each with the ways in which it may be written. */
function candidates({ dateOrder }: Habits): [CustomFieldType, Parse[]][] {
  const numbers = (sign?: RegExp): Parse[] => [numberWith('.', sign), numberWith(',', sign)];
  const notation = new Notation();
  return [
    ['BOOLEAN', [yesOrNo]],
    ['NUMBER', numbers()],
    ['PERCENT', numbers(PERCENT)],
    ['MONEY', numbers(CURRENCY)],
    ['DATE', (dateOrder ? [dateOrder] : (['dmy', 'mdy'] as const)).map(dateWith)],
    [
      'DURATION',
      [
        (text) =>
          /\d ?(\p{L}{2,}|[dhw])\.?$/u.test(text) ? (notation.duration(text)?.minutes ?? null) : null,
      ],
    ],
    ['LINK', [(text) => (/^https?:\/\/\S{1,2000}$/.test(text) ? text : null)]],
  ];
}

/**
 * A column that can be read in two ways, as `1,234` can, stays text. Among other types, `n/a` is no value.
 */
function typed(
  texts: string[],
  habits: Habits,
): [CustomFieldType, (text: string) => CustomValue | undefined] {
  const distinct = [...new Set(texts)].filter((text) => !NO_VALUE.test(text));
  for (const [type, ways] of distinct.length > 0 ? candidates(habits) : []) {
    const isSettled = type !== 'DATE' && habits.decimalMark !== null;
    const [parse, other] = ways.filter((way) => distinct.every((text) => way(text) !== null));
    if (!parse || (other && !isSettled && distinct.some((text) => parse(text) !== other(text)))) continue;
    const values = new Map(distinct.map((text) => [text, parse(text) as CustomValue]));
    return [type, (text) => values.get(text)];
  }
  return [
    distinct.some((text) => text.length > LONGEST_LINE || text.includes('\n')) ? 'LONG_TEXT' : 'TEXT',
    (text) => text,
  ];
}

/**
 * The columns that mean nothing to scheduling. Each becomes a custom field of the type that all its values
 * fit.
 */
export class ExtraFields {
  private readonly columns = new Map<string, { tasks: TaskId[]; texts: string[] }>();

  /** `names` gives their order; otherwise they come as they are first filled. */
  constructor(names: readonly string[] = []) {
    for (const name of names) this.columns.set(name, { tasks: [], texts: [] });
  }

  add(task: TaskId, name: string, text: string): void {
    if (text === '') return;
    let column = this.columns.get(name);
    if (!column) this.columns.set(name, (column = { tasks: [], texts: [] }));
    column.tasks.push(task);
    column.texts.push(text);
  }

  addTo({ customFields, customValues }: Facts, habits: Habits, report: Report): void {
    for (const [name, { tasks, texts }] of this.columns) {
      if (tasks.length === 0 || name.trim() === '') continue;
      if (customFields.count === LIMITS.customFields) {
        report.note(
          'dropped',
          `Columns past the limit of ${LIMITS.customFields} custom fields are left out`,
          () => quoted(name),
        );
        continue;
      }
      const [type, valueOf] = typed(texts, habits);
      const fieldId = customFields.add({ name, type });
      tasks.forEach((taskId, at) => {
        const value = valueOf(texts[at]);
        if (value !== undefined) customValues.add({ fieldId, taskId, value });
      });
      report.note(
        'guessed',
        'Other columns became custom fields',
        () => `${quoted(name)} as ${type.toLowerCase().replace('_', ' ')}`,
      );
    }
  }
}

import type { Aggregate, PivotFieldInput, PivotPeriod } from '@longpole/client';

/** What the user has asked of the table. */
export interface PivotChoice {
  rows: PivotFieldInput[];
  columns: PivotFieldInput[];
  /** Empty to count tasks. */
  measure: string;
  aggregate: Aggregate | null;
  /** Only the tasks that the Gantt chart's search and filters let through. */
  filtered: boolean;
}

export const PERIODS: PivotPeriod[] = ['DAY', 'WEEK', 'MONTH', 'QUARTER', 'YEAR'];
export const AGGREGATE_LABELS: Record<Aggregate, string> = {
  SUM: 'Sum',
  AVERAGE: 'Average',
  MIN: 'Least',
  MAX: 'Greatest',
  COUNT: 'Count',
};

const USUAL = 'rows=resource&columns=dates:MONTH&measure=work';

function readAxis(text: string | null): PivotFieldInput[] {
  return (text ?? '')
    .split(',')
    .filter(Boolean)
    .map((part) => {
      const [field, period] = part.split(':');
      return { field, period: PERIODS.find((known) => known === period) };
    });
}

export function readChoice(query: string): PivotChoice {
  const given = new URLSearchParams(query);
  const parameters = given.has('rows') ? given : new URLSearchParams(USUAL);
  const aggregate = parameters.get('aggregate') ?? '';
  return {
    rows: readAxis(parameters.get('rows')),
    columns: readAxis(parameters.get('columns')),
    measure: parameters.get('measure') ?? '',
    aggregate: Object.hasOwn(AGGREGATE_LABELS, aggregate) ? (aggregate as Aggregate) : null,
    filtered: !parameters.has('all'),
  };
}

export function writeChoice({ rows, columns, measure, aggregate, filtered }: PivotChoice): string {
  const axis = (fields: PivotFieldInput[]): string =>
    fields.map(({ field, period }) => (period ? `${field}:${period}` : field)).join();
  const parameters = {
    rows: axis(rows),
    columns: axis(columns),
    measure,
    ...(aggregate && { aggregate }),
    ...(!filtered && { all: 'tasks' }),
  };
  return new URLSearchParams(parameters).toString().replace(/%2C|%3A/g, decodeURIComponent);
}

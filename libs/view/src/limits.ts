import { ViewError } from './view-error';

const LIMITS = {
  pageRows: [1000, 'A page may have at most # rows.'],
  filterDepth: [16, 'A filter may be nested at most # deep.'],
  filterParts: [100, 'A filter may have at most # parts.'],
  filterValues: [1000, 'A condition may have at most # values.'],
  valueLength: [1000, "A filter's value may have at most # characters."],
  searchFields: [10, 'Words may be looked for in at most # fields.'],
  sortFields: [8, 'A view may be sorted by at most # fields.'],
  groupFields: [4, 'A view may be grouped by at most # fields.'],
  groups: [100_000, 'A view may have at most # groups. Filter it, or group by a field with fewer values.'],
  pivotRows: [
    5000,
    'A pivot table may have at most # rows. Filter the view, or choose a field with fewer values.',
  ],
  pivotColumns: [
    1000,
    'A pivot table may have at most # columns. Filter the view, or choose longer periods.',
  ],
  pivotCells: [
    100_000,
    'A pivot table may have at most # cells. Filter the view, or choose fields with fewer values.',
  ],
  values: [100, 'At most # fields or tests may be asked for at once.'],
  lastingValues: [1000, 'At most # values may be given their ids at once.'],
  kept: [1000, 'A view may keep at most # tasks that do not match.'],
  marks: [20_000, 'A selection may have at most # marks.'],
  toggled: [20_000, 'A view may have at most # toggled rows. Expand or collapse to a level instead.'],
} as const;

export function checkLimit(name: keyof typeof LIMITS, amount: number): void {
  const [limit, message] = LIMITS[name];
  if (amount > limit) throw new ViewError('LIMIT_EXCEEDED', message.replace('#', limit.toLocaleString('en')));
}

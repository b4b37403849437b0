/** The headers that each column goes by, likeliest first, in lower case and without spaces or punctuation. */
const HEADERS = {
  id: ['id', 'taskid', 'activityid', 'key', 'tasknumber', 'number', 'no', '#'],
  name: ['name', 'taskname', 'activityname', 'task', 'activity', 'title', 'description'],
  level: ['outlinelevel', 'level'],
  duration: ['duration', 'durationdays'],
  start: ['start', 'startdate', 'begin'],
  finish: ['finish', 'finishdate', 'end', 'enddate'],
  predecessors: ['predecessors', 'predecessor', 'dependson', 'dependencies'],
  percentComplete: ['%complete', 'percentcomplete', '%done', 'progress'],
  resources: ['resourcenames', 'resources', 'resource'],
  notes: ['notes'],
};

export type ColumnName = keyof typeof HEADERS;
/** Where each known column stands in a row. */
export type Columns = Partial<Record<ColumnName, number>>;

export function columnsOf(header: readonly string[]): Columns {
  const spellings = header.map((cell) => cell.toLowerCase().replace(/[^\p{L}\d%#]/gu, ''));
  const columns: Columns = {};
  for (const [column, headers] of Object.entries(HEADERS)) {
    const found = headers.find((spelling) => spellings.includes(spelling));
    if (found) columns[column as ColumnName] = spellings.indexOf(found);
  }
  return columns;
}

import type { GanttColumn } from '@longpole/gantt';
import type { Job } from './jobs';

type TextField = 'name' | 'crew' | 'trades' | 'notes' | 'drawing' | 'approved' | 'rating';

function editable(
  id: TextField,
  label: string,
  width: number,
  kind = 'text',
  choices: string[] = [],
): GanttColumn<Job> {
  const text: GanttColumn<Job>['text'] = ({ data }) => data[id] ?? '';
  return { id, label, width, text, editor: { kind, text, choices: () => choices } };
}

export const COLUMNS: GanttColumn<Job>[] = [
  {
    ...editable('name', 'Task', 170),
    tree: true,
    handle: true,
    filter: { label: 'Task', type: 'TEXT', operators: ['CONTAINS', 'BEGINS_WITH'], choices: [] },
  },
  { ...editable('crew', 'Crew', 70, 'choice', ['North', 'South']), headerGroup: 'People', mergeEqual: true },
  {
    ...editable('trades', 'Trades', 100, 'choices', ['Paint', 'Plumbing', 'Wiring, low voltage']),
    headerGroup: 'People',
  },
  editable('notes', 'Notes', 150, 'longText'),
  {
    ...editable('approved', 'Approved', 90),
    tick: ({ data }) => (data.approved ? data.approved === 'Yes' : null),
  },
  { ...editable('drawing', 'Drawing', 170), link: ({ data }) => data.drawing ?? null },
  editable('rating', 'Rating', 70, 'stars'),
  {
    id: 'rate',
    label: 'Per hour',
    width: 76,
    align: 'end',
    text: ({ data: { cost, hours } }) => (cost && hours ? (cost / hours).toFixed(2) : ''),
    error: ({ data }) => (data.hours === 0 ? 'Division by zero' : null),
  },
  {
    id: 'cost',
    label: 'Cost',
    width: 80,
    align: 'end',
    frozen: 'right',
    text: ({ data }) => data.cost?.toLocaleString('en') ?? '',
    value: ({ data }) => data.cost ?? null,
    style: ({ data }) => ((data.cost ?? 0) > 2000 ? { background: '#f2b02c40', bold: true } : null),
  },
];

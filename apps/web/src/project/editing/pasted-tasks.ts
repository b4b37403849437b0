import { type EditInput, type LinkType, type OutlinePlace, RequestError, type TaskChanges } from '@longpole/client';
import { COLUMN_KINDS } from '../columns/built-in-columns';
import { combined, taskFieldOf } from '../fields/custom-editing';
import { refuse, type Vocabulary } from './task-fields';

export interface PastedSheet {
  block: readonly string[][];
  /** Of each line, where the spreadsheet indents by style. */
  indents: readonly number[];
  /** The ids of the grid's columns, which the cells stand for unless the first line names others. */
  columns: readonly string[];
}

type Line = { number: number; depth: number; cells: Partial<Record<string, string>> };

const HEADINGS = new Map([
  ...Object.entries(COLUMN_KINDS).map(([id, { label }]): [string, string] => [label.toLowerCase(), id]),
  ...Object.entries({
    id: 'number',
    name: 'name',
    'task name': 'name',
    'resource names': 'resource',
    '% complete': 'percentComplete',
    'outline level': 'level',
  }),
]);
const SUMMARY_FIELDS = ['name', 'code', 'notes', 'resource', 'deadline'];
const LINK = /^(\d+)\s*(FS|SS|FF|SF)?\s*(.*)$/i;

/** The edits that add a spreadsheet's lines as tasks, nested as their names are indented. */
export function pastedTasks(sheet: PastedSheet, place: OutlinePlace, words: Vocabulary): EditInput[] {
  const lines = linesOf(sheet, words);
  const idOf = (line: Line): string => `line ${line.number}`;
  const open: Line[] = [];
  let lastTop: Line | undefined;
  const creations = lines.map((line, at): EditInput => {
    while ((open.at(-1)?.depth ?? -1) >= line.depth) open.pop();
    const parent = open.at(-1);
    const spot = parent ? { parentId: idOf(parent) } : lastTop ? { afterId: idOf(lastTop) } : place;
    if (!parent) lastTop = line;
    open.push(line);
    const isSummary = (lines.at(at + 1)?.depth ?? -1) > line.depth;
    return { createTask: { tempId: idOf(line), place: spot, task: changesOf(line, isSummary, words) } };
  });

  // Lines that carry their own numbers link by those, and only among themselves. Others link by the project's numbers.
  const numbered = new Map(lines.flatMap((line) => (line.cells['number'] ? [[line.cells['number'], line]] : [])));
  const links = lines.flatMap((line): EditInput[] => {
    const predecessors = line.cells['predecessors'];
    if (!predecessors) return [];
    if (numbered.size === 0) return [{ updateTask: { id: idOf(line), changes: { predecessors } } }];
    return predecessors.split(/[,;]/).flatMap((text) => {
      const [, number, type = 'FS', lag] =
        LINK.exec(text.trim()) ?? refuse(`Line ${line.number}: “${text.trim()}” is not a link.`);
      const from = numbered.get(number);
      const link = { successorId: idOf(line), type: type.toUpperCase() as LinkType, lag: lag || undefined };
      return from ? { addDependency: { dependency: { ...link, predecessorId: idOf(from) } } } : [];
    });
  });
  return [...creations, ...links];
}

function linesOf({ block, indents, columns }: PastedSheet, { customFields }: Vocabulary): Line[] {
  const known = new Map([...HEADINGS, ...customFields.map(({ id, name }): [string, string] => [name.toLowerCase(), id])]);
  const headings = block[0].map((cell) => known.get(cell.trim().toLowerCase()) ?? '');
  const hasHeadings = block.length > 1 && headings.includes('name');
  const beginsWithNumbers = block.every((line) => line.length > 1 && /^\d+$/.test(line[0]));
  const fromName = columns.slice(columns.indexOf('name'));
  const ids = hasHeadings
    ? headings
    : !beginsWithNumbers
      ? fromName
      : columns[0] === 'number'
        ? columns
        : ['number', ...fromName];
  const lines = block.map((texts, at) => {
    const name = texts[ids.indexOf('name')] ?? '';
    const cells = Object.fromEntries(ids.map((id, place) => [id, texts[place]?.trim()]));
    return { number: at + 1, depth: Number(cells['level']) || indents[at] || name.length - name.trimStart().length, cells };
  });
  return lines.slice(hasHeadings ? 1 : 0).filter(({ cells }) => cells['name']);
}

function changesOf({ number, cells }: Line, isSummary: boolean, words: Vocabulary): TaskChanges {
  // Dates that follow from a duration or from links are not set as well, which would pin the task.
  const follows = ['predecessors', cells['duration'] && 'finish', cells['predecessors'] && 'start'];
  const ofSummaries = [...SUMMARY_FIELDS, ...words.customFields.flatMap(({ id, custom }) => (custom.aggregate ? [] : id))];
  let changes: TaskChanges = {};
  try {
    for (const [id, text] of Object.entries(cells)) {
      if (!text || follows.includes(id) || (isSummary && !ofSummaries.includes(id))) continue;
      changes = combined([changes, taskFieldOf(id, words)?.changes(text, words)]);
    }
  } catch (cause) {
    refuse(`Line ${number}: ${RequestError.from(cause).message} Nothing was pasted.`);
  }
  return changes.start && changes.finish ? { ...changes, manual: true } : changes;
}

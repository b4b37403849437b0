import { parseInstant } from '@longpole/calendar';
import {
  type ChoiceColumn,
  type Column,
  DEFAULT_SETTINGS,
  emptyFacts,
  type Facts,
  Plan,
  quoted,
  type Table,
  TABLE_NAMES,
} from '@longpole/plan';
import { generateKeyBetween } from 'fractional-indexing';
import type { Draft } from '../reading/format';
import { Fault } from '../reading/import-error';
import { isObject, type JsonObject } from '../reading/json';
import type { Report } from '../reading/report';
import { closeIdGaps, isId } from './ids';
import { DATED_SETTINGS, FORMAT_NAME, VERSION } from './layout';

const SETTING_CHOICES: Record<string, readonly string[]> = {
  rules: ['MICROSOFT_PROJECT', 'PRIMAVERA_P6'],
  outOfSequence: ['RETAINED_LOGIC', 'PROGRESS_OVERRIDE', 'ACTUAL_DATES'],
  lagCalendar: ['PREDECESSOR', 'SUCCESSOR', 'PROJECT', 'TWENTY_FOUR_HOUR'],
  slackMeasure: ['START', 'FINISH', 'SMALLEST'],
  opensOn: ['GANTT', 'BOARD'],
};

export const isLongpole = (json: unknown): json is JsonObject =>
  isObject(json) && json['format'] === FORMAT_NAME;

export function readLongpole({ version, projects }: JsonObject, report: Report): Draft[] {
  if (typeof version !== 'number') throw new Fault(null, 'The version of this file must be a number.');
  if (version !== VERSION)
    throw new Fault(
      null,
      `This file is of version ${version}, and this release reads version ${VERSION}. Upgrade Longpole.`,
    );
  if (!Array.isArray(projects) || projects.length === 0 || !projects.every(isObject))
    throw new Fault(null, 'The file holds no project.');
  closeIdGaps(projects, report);
  return projects.map((project) => {
    const facts = emptyFacts(settingsOf(isObject(project['settings']) ? project['settings'] : {}, report));
    for (const name of TABLE_NAMES) readTable(facts[name], project[name], name, report);
    return {
      facts,
      dialect: 'Longpole JSON',
      placeOf: (task) => `task ${task}`,
      toPlan: () => planOf(facts),
      settle: () => undefined,
    };
  });
}

function refuse(place: string, field: string, value: unknown): never {
  throw new Fault(
    place,
    `${field} cannot be ${quoted(JSON.stringify(value) ?? 'missing').slice(1, -1)}. Correct it, or export the file again.`,
  );
}

function noteUnknown(field: string, report: Report): void {
  report.note('dropped', `This release does not know ${quoted(field)}, which is left out`);
}

function settingsOf(saved: JsonObject, report: Report): JsonObject {
  const settings: JsonObject = {};
  for (const [field, written] of Object.entries(saved)) {
    if (!Object.hasOwn(DEFAULT_SETTINGS, field)) {
      noteUnknown(field, report);
      continue;
    }
    const usual = (DEFAULT_SETTINGS as JsonObject)[field];
    const isDate = DATED_SETTINGS.includes(field) && written !== null;
    const value = isDate ? (parseInstant(String(written)) ?? undefined) : written;
    const isAlike =
      usual === null
        ? value === null || typeof value === (isDate ? 'number' : 'string')
        : value?.constructor === usual?.constructor;
    if (!isAlike || SETTING_CHOICES[field]?.includes(value as string) === false)
      refuse('settings', field, written);
    settings[field] = value;
  }
  return settings;
}

/** Undefined if the column cannot hold it. */
function valueFor(column: Column<unknown>, written: unknown): unknown {
  if (written === null) return column.blank === null ? null : undefined;
  const fits = {
    integer: () => Number.isInteger(written),
    decimal: () => typeof written === 'number',
    text: () => typeof written === 'string',
    flag: () => typeof written === 'boolean',
    choice: () => (column as ChoiceColumn<unknown>).choices.includes(written),
    object: () => !Array.isArray(column.blank) || Array.isArray(written),
  };
  if (column.type === 'instant') return parseInstant(String(written)) ?? undefined;
  return fits[column.type]() ? written : undefined;
}

function readTable(table: Table, saved: unknown, name: string, report: Report): void {
  if (saved === undefined) return;
  const { rows, nextId = 1 } = isObject(saved) ? saved : refuse(name, 'A table', saved);
  if (!Array.isArray(rows) || !isId(nextId)) refuse(name, 'A table', { nextId, rows: typeof rows });
  table.nextId = nextId;
  rows.forEach((row: unknown, at) => {
    const place = (): string => `${name}.rows[${at}]`;
    const id = isObject(row) ? row['id'] : undefined;
    if (!isObject(row) || !isId(id)) refuse(place(), 'id', id);
    if (table.has(id))
      throw new Fault(
        place(),
        `This row has the id ${id}, as has rows[${rows.findIndex((other) => other.id === id)}]. Give each its own.`,
      );
    table.insert(id);
    for (const field in row) {
      const column = table.columns.get(field);
      if (!column && field !== 'id') noteUnknown(`${name}.${field}`, report);
      const value = column && valueFor(column, row[field]);
      if (column && value === undefined) refuse(place(), field, row[field]);
      column?.set(id, value);
    }
  });
}

/** Checks all as for new facts, but keeps the order of siblings. */
function planOf(facts: Facts): Plan {
  const { position } = facts.tasks;
  const ids = facts.tasks.ids();
  const saved = Array.from(ids, (task) => position.get(task));
  try {
    Plan.fromNew(facts);
    for (const key of new Set(saved)) if (key !== '') generateKeyBetween(key, null);
  } catch (error) {
    // The checks trust the shape of nested values, which a file edited by hand may not have.
    if (error instanceof Error && [Error, TypeError].includes(error.constructor as ErrorConstructor)) {
      throw new Fault(
        null,
        `A value in the file has the wrong shape (${error.message}). Export the file again.`,
      );
    }
    throw error;
  }
  if (!saved.includes('')) ids.forEach((task, at) => position.set(task, saved[at]));
  return new Plan(facts);
}

import { formatInstant, type Instant } from '@longpole/calendar';
import { type Settings, type Table, TABLE_NAMES } from '@longpole/plan';
import type { Export } from '../writing/export';
import { jsonList } from '../writing/json';
import { DATED_SETTINGS, FORMAT_NAME, VERSION } from './layout';

/** Every table as it declares itself, a row a line, without its blank fields. */
export function* write({ plans }: Export): Generator<string> {
  yield `{"format":"${FORMAT_NAME}","version":${VERSION},"projects":[`;
  for (const [at, { plan }] of plans().entries()) {
    yield `${at ? ',' : ''}{\n"settings":${JSON.stringify(settingsOf(plan.settings))}`;
    for (const name of TABLE_NAMES) {
      yield `,\n"${name}":{"nextId":${plan[name].nextId},"rows":`;
      yield* jsonList(rowsOf(plan[name]));
      yield '}';
    }
    yield '\n}';
  }
  yield ']}\n';
}

function settingsOf(settings: Settings): object {
  const written = ([field, value]: [string, unknown]): [string, unknown] => [
    field,
    DATED_SETTINGS.includes(field) && value !== null ? formatInstant(value as Instant) : value,
  ];
  return Object.fromEntries(Object.entries(settings).map(written));
}

function* rowsOf(table: Table): Generator<object> {
  const columns = [...table.columns].filter(([, column]) => column.inUse);
  for (const id of table.ids()) {
    const row: Record<string, unknown> = { id };
    for (const [field, column] of columns) {
      const value = column.get(id);
      if (value !== column.blank)
        row[field] = column.type === 'instant' ? formatInstant(value as Instant) : value;
    }
    yield row;
  }
}

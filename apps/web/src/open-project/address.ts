import { formatInstant, parseInstant } from '@longpole/calendar';
import { BAR_LABELS } from '@longpole/client';
import {
  type CellMerge,
  type ColumnFilters,
  isCondition,
  type SortKey,
  TIER_UNITS,
  type TimeScale,
} from '@longpole/gantt';
import { isFilterGroup, isNamedFilter } from './filter-tree';
import { type Layout, PANELS, USUAL_LAYOUT } from './layout';
import { isColourRule, isColumnLook, MOST_RULES } from './looks';
import { type Place, TOP } from './place';
import { type Expansion, type ViewState, WHOLE_PLAN } from './view-state';

/** All that the page keeps in its URL. */
export type Address = ViewState & Layout & Place;

/** `read` gives undefined for text that makes no sense, and the usual value is used instead. */
interface Codec<Value> {
  read(text: string): Value | undefined;
  write(value: NonNullable<Value>): string;
}

const USUAL: Address = { ...WHOLE_PLAN, ...USUAL_LAYOUT, ...TOP };
const MOST_ROWS = 1e9;

const text: Codec<string> = { read: (value) => value, write: (value) => value };
const flag: Codec<boolean> = { read: (value) => value === 'on', write: (value) => (value ? 'on' : 'off') };
const list: Codec<readonly string[]> = {
  read: (value) => value.split(',').filter(Boolean),
  write: (values) => values.join(),
};
const number: Codec<number> = {
  read: (value) => (Math.abs(Number(value)) < MOST_ROWS ? Number(value) : undefined),
  write: (value) => String(Number(value.toFixed(2))),
};
const sortKeys: Codec<readonly SortKey[]> = {
  read: (value) =>
    list.read(value)?.map((key) => ({ field: key.replace(/^-/, ''), descending: key.startsWith('-') })),
  write: (keys) => keys.map(({ field, descending }) => (descending ? '-' : '') + field).join(),
};
/** The level, then the exceptions. A group's id may hold any character. */
const expansion: Codec<Expansion> = {
  read(value) {
    const [level, ...toggled] = value
      .split(',')
      .map((id) => id.replaceAll('%2C', ',').replaceAll('%25', '%'));
    return {
      level: /^[1-9]\d{0,5}$/.test(level) ? Number(level) : null,
      toggled,
      ...(level === 'saved' && { asSaved: true }),
    };
  },
  write: ({ level, toggled, asSaved }) =>
    [
      asSaved ? 'saved' : (level ?? 'all'),
      ...toggled.map((id) => id.replace(/[%,]/g, encodeURIComponent)),
    ].join(),
};
const scale: Codec<TimeScale | null> = {
  read(value) {
    const [date, zoom] = value.split(',');
    const start = parseInstant(date);
    return start !== null && Number(zoom) > 0.001 && Number(zoom) < 10_000
      ? { start, pixelsPerDay: Number(zoom) }
      : undefined;
  },
  write: ({ start, pixelsPerDay }) =>
    `${formatInstant(Math.round(start))},${Number(pixelsPerDay.toPrecision(5))}`,
};
/** Each as its rows and its columns: `4.5.6:start.finish`. */
const merges: Codec<readonly CellMerge[]> = {
  read: (value) =>
    list.read(value)?.flatMap((merge) => {
      const [rowIds, columnIds] = merge.split(':').map((ids) => ids.split('.'));
      return columnIds ? { rowIds, columnIds } : [];
    }),
  write: (all) => all.map(({ rowIds, columnIds }) => `${rowIds.join('.')}:${columnIds.join('.')}`).join(),
};

function oneOf<Value extends string>(...values: Value[]): Codec<Value> {
  return { read: (value) => values.find((known) => known === value), write: (value) => value };
}

function json<Value>(isValid: (value: unknown) => boolean): Codec<Value> {
  const read = (value: string): Value | undefined => {
    try {
      const parsed = JSON.parse(value);
      return isValid(parsed) ? parsed : undefined;
    } catch {
      return undefined;
    }
  };
  return { read, write: (value) => JSON.stringify(value) };
}

function record<Value>(isValid: (member: unknown) => boolean): Codec<Value> {
  return json((value) => value instanceof Object && Object.values(value).every(isValid));
}

/** Members that make no sense are passed over, as a later release may have written them. */
function array<Member>(isValid: (member: unknown) => boolean, most = Infinity): Codec<readonly Member[]> {
  const { read, write } = json<readonly Member[]>(Array.isArray);
  return { read: (value) => read(value)?.filter(isValid).slice(0, most), write };
}

const PARAMETERS: { [Key in keyof Address]: [name: string, codec: Codec<Address[Key]>] } = {
  search: ['q', text],
  searchFields: ['in', list],
  searchAction: ['matches', oneOf('filter', 'mark', 'select')],
  columnFilters: ['where', record<ColumnFilters>(isCondition)],
  customFilter: ['filter', json(isFilterGroup)],
  namedFilters: ['named', array(isNamedFilter)],
  filterEnabled: ['filters', flag],
  treeMode: ['tree', oneOf('ANCESTORS', 'DESCENDANTS', 'LEAVES', 'FLAT')],
  rootId: ['root', text],
  sort: ['sort', sortKeys],
  groupBy: ['group', sortKeys],
  expansion: ['open', expansion],
  passingExpansion: ['openNow', expansion],
  columns: ['columns', list],
  widths: ['widths', record((width) => typeof width === 'number' && width > 0)],
  columnLooks: ['looks', record(isColumnLook)],
  density: ['density', oneOf('compact', 'normal', 'roomy')],
  wrapsText: ['wrap', flag],
  showTotals: ['totals', flag],
  rules: ['rules', array(isColourRule, MOST_RULES)],
  merges: ['merges', merges],
  headings: ['headings', list],
  gridWidth: ['split', number],
  scale: ['time', scale],
  baselineId: ['baseline', text],
  showCritical: ['critical', flag],
  showSlack: ['slack', flag],
  showActuals: ['actuals', flag],
  showCheckboxes: ['checkboxes', flag],
  showHistogram: ['histogram', flag],
  barLabel: ['labels', oneOf(...BAR_LABELS)],
  upperTier: ['upper', oneOf(...TIER_UNITS)],
  lowerTier: ['lower', oneOf(...TIER_UNITS)],
  weekNumbers: ['weeks', flag],
  panel: ['panel', oneOf(...PANELS)],
  top: ['row', number],
  anchorId: ['anchor', text],
  anchorLine: ['line', number],
  focusId: ['task', text],
};

const ENTRIES = Object.entries(PARAMETERS) as [keyof Address, [string, Codec<unknown>]][];

export function readAddress(query: string): Address {
  const parameters = new URLSearchParams(query);
  const values = ENTRIES.map(([key, [name, codec]]) => {
    const value = parameters.get(name);
    return [key, (value ? codec.read(value) : undefined) ?? USUAL[key]];
  });
  return Object.fromEntries(values);
}

/** Leaves out whatever is as usual. */
export function writeAddress(address: Address): string {
  const parameters = new URLSearchParams();
  for (const [key, [name, codec]] of ENTRIES) {
    const [value, usual] = [address[key], USUAL[key]].map((each) =>
      each === null ? null : codec.write(each),
    );
    if (value !== null && value !== usual) parameters.set(name, value);
  }
  return parameters.toString().replace(/%2C|%3A/g, decodeURIComponent);
}

/** The part of an address that has the same keys as `usual`. */
export function partOf<Part extends Partial<Address>>(address: Address, usual: Part): Part {
  return Object.fromEntries(Object.keys(usual).map((key) => [key, address[key as keyof Address]])) as Part;
}

import { type Instant, parseInstant } from '@longpole/calendar';
import { quoted } from '@longpole/plan';
import type { ViewSpec } from '@longpole/view';
import { ExportError } from './export-error';
import { viewSpecOf } from './view-spec';

/** Portrait width and height, in points. */
export const PAPERS = {
  a4: [595, 842],
  a3: [842, 1191],
  a2: [1191, 1684],
  a1: [1684, 2384],
  letter: [612, 792],
  legal: [612, 1008],
  tabloid: [792, 1224],
} as const;

export interface ExportChoices {
  view?: ViewSpec;
  /** Whose calendar it is, by name or id. */
  resource?: string;
  /** The fields beside the chart, or those that a sheet has after its usual columns. */
  columns?: string[];
  paper?: keyof typeof PAPERS;
  orientation?: 'landscape' | 'portrait';
  header?: string;
  footer?: string;
  /** The first and last day of the chart. */
  from?: Instant;
  to?: Instant;
  pagesAcross?: number;
  critical?: boolean;
}

const MOST_PAGES_ACROSS = 50;
const LONGEST_LINE = 300;

/** From the flags of a command, or the parameters of a request. Others than these are passed over. */
export function exportChoicesOf(given: object): ExportChoices {
  const textOf = (name: string): string | undefined =>
    [(given as Record<string, unknown>)[name] ?? []].flat().map(String).at(-1);
  const parsed = <Value>(
    name: string,
    expected: string,
    parse: (text: string) => Value | null | undefined,
  ): Value | undefined => {
    const text = textOf(name);
    const value = text ? parse(text) : undefined;
    if (text && value == null) throw new ExportError(`${name} must be ${expected}, not ${quoted(text)}.`);
    return value ?? undefined;
  };
  const oneOf = <Value extends string>(name: string, values: readonly Value[]): Value | undefined =>
    parsed(name, `one of ${values.join(', ')}`, (text) =>
      values.find((value) => value === text.toLowerCase()),
    );
  const [from, to] = ['from', 'to'].map((name) => parsed(name, 'a day such as 2027-01-04', parseInstant));
  if ((to ?? Infinity) < (from ?? -Infinity))
    throw new ExportError('The chart would end before it begins. Correct from or to.');
  return {
    view: parsed('view', 'a ViewInput as JSON', viewSpecOf),
    resource: textOf('resource'),
    columns: parsed('columns', 'a list of fields', (text) => text.split(',').map((name) => name.trim())),
    paper: oneOf('paper', Object.keys(PAPERS) as (keyof typeof PAPERS)[]),
    orientation: oneOf('orientation', ['landscape', 'portrait']),
    header: textOf('header')?.slice(0, LONGEST_LINE),
    footer: textOf('footer')?.slice(0, LONGEST_LINE),
    from,
    to,
    pagesAcross: parsed('pagesAcross', `from 1 to ${MOST_PAGES_ACROSS}`, (text) =>
      /^[1-9]\d?$/.test(text) && Number(text) <= MOST_PAGES_ACROSS ? Number(text) : null,
    ),
    critical: oneOf('critical', ['true', 'false']) === 'true',
  };
}

import { quoted } from '@longpole/plan';
import type { ViewSpec } from '@longpole/view';
import { isObject } from '../reading/json';
import { ExportError } from './export-error';

type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === 'string';
const isFlag: Check = (value) => typeof value === 'boolean';
const isId: Check = (value) => isText(value) || Number.isInteger(value);
const oneOf =
  (...choices: string[]): Check =>
  (value) =>
    choices.includes(value as string);
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);

function shaped(fields: Record<string, Check>): Check {
  return (value) => {
    if (!isObject(value)) return false;
    for (const [name, part] of Object.entries(value)) {
      if (!Object.hasOwn(fields, name))
        throw new ExportError(
          `A view has no ${quoted(name)}. It may have ${Object.keys(fields).join(', ')}.`,
        );
      if (part !== null && !fields[name](part))
        throw new ExportError(`The view's ${name} is not as ViewInput describes it.`);
    }
    return true;
  };
}

const isSort: Check = (value) =>
  shaped({ field: isText, descending: isFlag })(value) && isText((value as { field: unknown }).field);
const isFilter: Check = (value) =>
  shaped({
    and: listOf(isFilter),
    or: listOf(isFilter),
    not: isFilter,
    field: isText,
    operator: isText,
    values: listOf(isText),
    exact: isFlag,
  })(value);

const VIEW: Record<keyof ViewSpec, Check> = {
  expandToLevel: Number.isInteger,
  asSaved: isFlag,
  toggled: listOf(isText),
  search: isText,
  searchFields: listOf(isText),
  searchMode: oneOf('FILTER', 'MARK'),
  filter: isFilter,
  filterEnabled: isFlag,
  keptIds: listOf(isId),
  treeMode: oneOf('ANCESTORS', 'DESCENDANTS', 'LEAVES', 'FLAT'),
  rootId: isId,
  baselineId: isId,
  sort: listOf(isSort),
  groupBy: listOf(isSort),
};

/** Does for a parameter what GraphQL does for an argument. Null if it is no JSON object. */
export function viewSpecOf(text: string): ViewSpec | null {
  try {
    const view: unknown = JSON.parse(text);
    return shaped(VIEW)(view) ? (view as ViewSpec) : null;
  } catch (error) {
    if (error instanceof ExportError) throw error;
    return null;
  }
}

import type { StoredField } from '../facts/stored-fields';
import { lengthFault, moneyFault, within } from './faults';

/** What is wrong with an amount in a stored field, going by the field's declaration. */
export function storedFieldFault({ declaration }: StoredField, value: unknown): string | undefined {
  if (!declaration || typeof value !== 'number') return undefined;
  const { label, type, isMoney, entry } = declaration;
  const what = label.toLowerCase();
  let fault: string | undefined;
  if (type === 'DURATION') fault = lengthFault(what, value);
  else if (isMoney) fault = moneyFault(what, value);
  else if (entry?.most && !within(value, 0, entry.most))
    fault = `must have a ${what} from 0 to ${entry.most}`;
  return fault?.replace(/ a (?=[aeio])/, ' an ');
}

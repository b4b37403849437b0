import { exactAmountText } from '@longpole/calendar';
import type { ProjectField } from '@longpole/client';
import { choiceLabel } from '@longpole/gantt';
import { localAmount, parseNumberText } from '../../ui/numbers';
import { type ApiValue, declaredValue } from '../columns/declared-value';
import {
  readChoice,
  readDate,
  readMinutes,
  readNumber,
  refuse,
  refuseDoubt,
  rolledUp,
  type TaskField,
  typedDate,
  type Vocabulary,
} from './task-fields';

type Entry = NonNullable<ProjectField['entry']>;

/** How the values of one type are typed. Neither function is given an empty value. */
interface Typing extends Pick<TaskField, 'kind' | 'choices'> {
  write(value: ApiValue, words: Vocabulary): string;
  read(text: string, words: Vocabulary): ApiValue;
}

const YES_OR_NO = ['Yes', 'No'];

function readAmount(text: string, { isMoney }: ProjectField, { most, isWhole }: Entry): number {
  const mistake = `“${text}” is not ${isMoney ? 'an amount' : 'a number'}. Write one as ${localAmount('1250.50')}.`;
  const number =
    most === null ? (parseNumberText(text) ?? refuseDoubt(text) ?? refuse(mistake)) : readNumber(text, most);
  return isWhole ? Math.round(number) : number;
}

function typingOf(field: ProjectField, entry: Entry): Typing {
  const side = entry.isFinish ? 'finish' : 'start';
  switch (field.type) {
    case 'DATE':
      return {
        kind: 'date',
        write: (value, words) => typedDate(String(value), side, words),
        read: (text, words) => readDate(text, side, words),
      };
    case 'DURATION':
      return {
        kind: 'text',
        write: (value, { lengths }) =>
          localAmount(exactAmountText({ amount: Number(value), unit: 'DAYS', elapsed: false }, lengths)),
        read: readMinutes,
      };
    case 'NUMBER':
    case 'PERCENT':
      return {
        kind: 'text',
        write: (value) => localAmount(String(value)) + (field.type === 'PERCENT' ? '%' : ''),
        read: (text) => readAmount(text, field, entry),
      };
    case 'BOOLEAN':
      return {
        kind: 'choice',
        choices: () => YES_OR_NO,
        write: (value) => (value ? 'Yes' : 'No'),
        read: (text) => readChoice(text, YES_OR_NO, String) === 'Yes',
      };
    case 'CHOICE':
      return {
        kind: 'choice',
        choices: () => field.choices.map(choiceLabel),
        write: (value) => choiceLabel(String(value)),
        read: (text) => readChoice(text, field.choices, choiceLabel),
      };
    default:
      return { kind: 'text', write: String, read: String };
  }
}

/** How a built-in field is typed, from what the server says of it. Undefined for one that is read-only. */
export function declaredTaskField(field: ProjectField): TaskField | undefined {
  const { entry } = field;
  if (!entry) return undefined;
  const { write, read, ...editor } = typingOf(field, entry);
  // The server takes null for the field's usual value, which for a yes/no field may be yes.
  const empty = field.type === 'BOOLEAN' ? false : null;
  const typed: TaskField = {
    ...editor,
    text(task, words) {
      const value = declaredValue(field, task) ?? empty;
      return value === null ? '' : write(value, words);
    },
    changes: (text, words) => ({
      [entry.input]: text === '' && !entry.isRequired ? empty : read(text, words),
    }),
  };
  return entry.rollsUp ? rolledUp(typed) : typed;
}

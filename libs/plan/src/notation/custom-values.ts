import type { UnitLengths } from '@longpole/calendar';
import { fold, readValue, VALUE_EXAMPLES, valueText } from '@longpole/expression';
import { type Choice, type CustomFieldFacts, type CustomValue, FIELD_TYPE_OF } from '../facts/custom-field';
import { LIMITS } from '../limits';

export type Definition = Pick<CustomFieldFacts, 'type' | 'choices'>;

const CHOICES_LISTED = 12;

/** A choice's id is the name that it first had, so it needs storing only once that has changed. */
export const choiceIdOf = ({ id, name }: Choice): string => id ?? name;

/** Any other scheme, such as `javascript:`, could run in the page of whoever follows it. */
export function isSafeLink(text: string): boolean {
  return /^(https?:\/\/|mailto:)\S+$/i.test(text) && URL.canParse(text);
}

export function customText(
  { type }: Pick<Definition, 'type'>,
  value: CustomValue | null,
  lengths: UnitLengths,
): string {
  return valueText(FIELD_TYPE_OF[type], value, lengths);
}

/**
 * Returns a function that reads a field's value from text, or from a list of choices. It gives undefined for
 * what is not one.
 */
export function customReader(
  { type, choices }: Definition,
  lengths: UnitLengths,
): (typed: string | readonly string[]) => CustomValue | undefined {
  const known = new Map([
    ...choices.map(({ name }) => [fold(name), name] as const),
    ...choices.map(({ name }) => [name, name] as const),
  ]);
  const choiceOf = (text: string): string | undefined => known.get(text) ?? known.get(fold(text.trim()));
  return (typed) => {
    const text = typeof typed === 'string' ? typed : typed.join(', ');
    if (type === 'CHOICE') return choiceOf(text);
    if (type === 'CHOICES') {
      const items =
        typeof typed !== 'string'
          ? typed
          : choiceOf(text)
            ? [text]
            : (readValue('LIST', text, lengths) as string[]);
      const picked = [...new Set(items.map(choiceOf))];
      return picked.length === 0 || picked.includes(undefined) ? undefined : (picked as string[]);
    }
    if (type !== 'LONG_TEXT' && text.length > LIMITS.nameLength) return undefined;
    if (type === 'LINK') return [text.trim(), text.trim().replace(/^www\./, 'https://$&')].find(isSafeLink);
    const value = readValue(FIELD_TYPE_OF[type], text, lengths) as CustomValue | undefined;
    return type === 'MONEY' && value !== undefined
      ? Math.round(Number(((value as number) * 100).toFixed(4))) / 100 + 0
      : value;
  };
}

/** What a field takes, for a message. */
export function exampleFor({ type, choices }: Definition): string {
  if (type === 'LINK') return 'an address that begins with http://, https:// or mailto:';
  if (type === 'TEXT') return `at most ${LIMITS.nameLength.toLocaleString('en')} characters`;
  const names =
    choices
      .slice(0, CHOICES_LISTED)
      .map(({ name }) => name)
      .join(', ') + (choices.length > CHOICES_LISTED ? ', …' : '');
  return (
    VALUE_EXAMPLES[FIELD_TYPE_OF[type]] +
    (type.startsWith('CHOICE') ? ` (${names || 'it has none yet'})` : '')
  );
}

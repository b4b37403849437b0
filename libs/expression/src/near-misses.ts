import { bareName, Cursor, NAMES, VERB } from './cursor';
import { ExpressionError, mistake } from './expression-error';
import type { Predicate, Scope } from './field';
import { allOf } from './logic';
import type { Term, Test } from './syntax';
import type { Token } from './tokens';

type Compile = (token: Term | Test) => Predicate;

const KEYWORD = /^(and|or|not)$/i;
const SIGN = /[=<>!≤≥≠]+/y;
/** What people write after a field's name, and the language does not have. */
const UNKNOWN_VERB =
  /[:=<>~≤≥≠]+|[+-]?\d|(?:is|isn't|are|has|does|doesn't|not|between|equals?|like|includes?|before|after|empty|in)(?!\S)/iy;
const HOW_TO_COMPARE =
  'Compare it with =, !=, <, <=, >, >=, contains, begins with, ends with, in (…) or is empty.';

/**
 * Words such as `tank is empty` may be a task's name, or a comparison that was not understood. They are
 * refused where no task has them, since an empty answer would then be taken for the comparison's.
 */
export function refuseNearMisses(
  text: string,
  tokens: readonly Token[],
  scope: Scope,
  compile: Compile,
): void {
  const { finds } = scope;
  if (!finds) return;
  tokens.forEach((token, at) => {
    const following = tokens.slice(at + 1);
    const end = following.findIndex((next) => !isWord(next) || /^(and|or|AND|OR|NOT)$/.test(next.text));
    const words = following.slice(0, end < 0 ? undefined : end) as Term[];
    if (token.kind !== 'test' && !(isWord(token) && !KEYWORD.test(token.text))) return;
    const doubt =
      token.kind === 'test' ? strayWord(token, words, scope) : misreadComparison(text, token, scope);
    if (doubt && !finds(allOf([token, ...words].map(compile)))) {
      // A comparison that finds something, with words that do too, is a plain search that has no answer.
      if (token.kind === 'term' || !finds(compile(token)) || !finds(compile(words[0]))) throw doubt;
    }
  });
}

const isWord = (token: Token): token is Term => token.kind === 'term' && !token.quoted;

/** `status is Open`, `colour is empty`, `duraton >5d` */
function misreadComparison(text: string, { span }: Term, scope: Scope): ExpressionError | null {
  const cursor = new Cursor(text);
  for (const pattern of NAMES) {
    cursor.at = span.position;
    const name = cursor.takeIf(pattern, (found) => scope.field(bareName(found)));
    const verb = name && cursor.take(UNKNOWN_VERB);
    if (name && verb && (!/\d/.test(verb.text) || scope.field(bareName(name.text))?.type !== 'TEXT')) {
      return mistake(`No task has these words, and ${name.text} is a field. ${HOW_TO_COMPARE}`, verb.span);
    }
  }
  cursor.at = span.position;
  const name = cursor.take(NAMES[0]) ?? cursor.take(NAMES[NAMES.length - 1]);
  if (!name || !(cursor.take(VERB) ?? cursor.take(SIGN))) return null;
  return new ExpressionError(
    'UNKNOWN_FIELD',
    `There is no field "${bareName(name.text)}", and no task has these words.`,
    name.span,
  );
}

/** `resource = Steel erectors`, `duration > 5 Tage` */
function strayWord(
  { subject, operator, operands }: Test,
  words: readonly Term[],
  scope: Scope,
): ExpressionError | null {
  const [value] = operands;
  if (operands.length !== 1 || operator === 'ONE_OF' || value.quoted || words.length === 0) return null;
  if (KEYWORD.test(words[0].text) || scope.field(bareName(words[0].text))?.type === 'BOOLEAN') return null;
  const type = scope.field(bareName(subject.text))?.type;
  if (type === 'DURATION' && /\d$/.test(value.text)) {
    return mistake(
      `"${words[0].text}" is not a unit, and nothing is found with it as a word. Write 5d, 4h or 2w.`,
      words[0].span,
    );
  }
  if ((type !== 'TEXT' && type !== 'LIST') || !operator.endsWith('EQUAL')) return null;
  const whole = [value, ...words].map(({ text }) => text).join(' ');
  return mistake(`Nothing is found. If the value is "${whole}", put it in quotation marks.`, words[0].span);
}

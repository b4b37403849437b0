import {
  bareName,
  compileSearch,
  ExpressionError,
  lastingField,
  type Mention,
  quotedText,
  readLastingField,
  rewritten,
  withItemId,
} from '@longpole/expression';
import { lastingNameOf } from '@longpole/plan';
import { wordFieldsOf } from './criteria';
import type { Catalogue } from './fields/catalogue';
import type { TaskField } from './fields/task-field';

/** The GraphQL type of the same name describes each field. */
export interface LastingSearch {
  text: string;
  mistake: string | null;
}

/**
 * A search that names custom fields, choices, resources, calendars and task types by id, beside their present
 * names.
 */
export function lastingSearch(search: string, catalogue: Catalogue): LastingSearch {
  const mentions: Mention[] = [];
  let mistake: string | null = null;
  const wordFields = wordFieldsOf({}, catalogue);
  try {
    compileSearch(search, {
      ...catalogue.scope(new Set(), wordFields),
      onMention: (mention) => mentions.push(mention),
    });
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    mistake = error.message;
  }

  const lastingForm = ({ field, span, value }: Mention): string | null => {
    if (value !== undefined) {
      const lasting = withItemId(field, value);
      return lasting === value ? null : quotedText(lasting);
    }
    const { custom, name } = field as TaskField;
    if (!custom) return null;
    const written = bareName(search.slice(span.position, span.position + span.length));
    const lasting = readLastingField(written);
    const typed = lasting ? lasting.name : written;
    return lastingField(
      lastingNameOf(custom),
      typed && catalogue.find(typed)?.custom === custom ? typed : name,
    );
  };
  const replacements = mentions.flatMap((mention) => {
    const text = lastingForm(mention);
    return text === null ? [] : [{ span: mention.span, text }];
  });
  const text = rewritten(search, replacements);
  if (mistake === null) return { text, mistake };
  // A choice that was named before its renaming is found by its id.
  const mended = text === search ? null : lastingSearch(text, catalogue);
  return mended && (mended.mistake === null || /\[#\d/.test(search)) ? mended : { text: search, mistake };
}

import { bracketedName, type Mention, quotedText, rewritten } from '@longpole/expression';
import type { Edit, Plan } from '@longpole/plan';
import type { Catalogue } from './catalogue';
import type { TaskField } from './task-field';

/** What a mention becomes, if the renaming concerns it. */
type Renaming = (mention: Mention) => string | undefined;

const FIELD_OF_EDIT = {
  updateResource: 'resource',
  updateCalendar: 'calendar',
  updateTaskType: 'type',
} as const;

function itemRenaming({ items }: TaskField, id: string | undefined, name: string): Renaming[] {
  if (!items || id === undefined || items.nameOf(id) === name) return [];
  return [
    ({ field, value }) =>
      value !== undefined && field.items === items && items.idOf(value) === id ? quotedText(name) : undefined,
  ];
}

function renamingsIn(edit: Edit, catalogue: Catalogue): Renaming[] {
  if (edit.kind === 'updateResource' || edit.kind === 'updateCalendar' || edit.kind === 'updateTaskType') {
    const { name } = edit.changes;
    return name ? itemRenaming(catalogue.require(FIELD_OF_EDIT[edit.kind]), String(edit.id), name) : [];
  }
  if (edit.kind !== 'updateCustomField') return [];
  const renamed = catalogue.find(`#${edit.id}`);
  if (!renamed) return [];
  const name = edit.changes.name?.trim();
  const ofField: Renaming = ({ field, value }) =>
    value === undefined && (field as TaskField).custom === renamed.custom
      ? bracketedName(name ?? '')
      : undefined;
  const ofChoices = (edit.changes.choices ?? []).flatMap((choice) =>
    choice.formerName && choice.formerName !== choice.name
      ? itemRenaming(renamed, renamed.items?.idOf(choice.formerName), choice.name.trim())
      : [],
  );
  return name && name !== renamed.name ? [ofField, ...ofChoices] : ofChoices;
}

/**
 * The edits that put an edit's new names into formulas. They keep those that `earlier` edits of its batch
 * have put there.
 */
export function formulasAfterRenaming(
  plan: Plan,
  catalogue: Catalogue,
  edit: Edit,
  earlier: () => readonly Edit[],
): Edit[] {
  const { customFields } = plan;
  const own = customFields.formula.inUse ? renamingsIn(edit, catalogue) : [];
  if (own.length === 0) return [];
  return [...customFields.ids()].flatMap((id): Edit[] => {
    const mentions = catalogue.custom.namedBy(id);
    if (!mentions.some((mention) => own.some((rename) => rename(mention)))) return [];
    const latestFirst = [...earlier().flatMap((other) => renamingsIn(other, catalogue)), ...own].reverse();
    const replacements = mentions.flatMap((mention) => {
      const text = latestFirst.map((rename) => rename(mention)).find(Boolean);
      return text ? [{ span: mention.span, text }] : [];
    });
    return [
      {
        kind: 'updateCustomField',
        id,
        changes: { formula: rewritten(customFields.formula.get(id) ?? '', replacements) },
      },
    ];
  });
}

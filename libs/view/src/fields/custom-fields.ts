import {
  blankOf,
  compileFormula,
  ExpressionError,
  type Formula,
  type Mention,
  type Scope,
  type Value,
} from '@longpole/expression';
import { type CustomFieldId, FIELD_TYPE_OF, type Plan, quoted, type TaskId } from '@longpole/plan';
import { withRollUp } from './roll-up';
import { itemsOfChoices } from './named-items';
import type { Source, TaskField } from './task-field';

/** With the formulas that it names written out, as each mention is worked out anew. */
const MOST_MENTIONS = 500;
const LONGEST_CHAIN = 30;

interface Built {
  field: TaskField;
  references: Formula['references'];
  mentions: number;
  named?: Mention[];
  /**
   * An import can bring a formula with a mistake, which then marks every cell. An edit that makes one is
   * refused.
   */
  fault?: ExpressionError;
}

/** A project's own fields as views see them, for as long as their definitions stay the same. */
export class CustomFields {
  private readonly built = new Map<CustomFieldId, Built>();
  /** The fields whose formulas are being compiled, each waiting for the next. */
  private readonly waiting: CustomFieldId[] = [];

  constructor(
    private readonly plan: Plan,
    private readonly scopeFor: (sources: Set<Source>) => Scope,
  ) {}

  field(id: CustomFieldId): TaskField {
    return this.waiting.includes(id) || this.waiting.length > LONGEST_CHAIN
      ? this.standInFor(id)
      : this.build(id).field;
  }

  faultOf(id: CustomFieldId): ExpressionError | undefined {
    return this.build(id).fault;
  }

  /** What a field's formula names, and where. */
  namedBy(id: CustomFieldId): readonly Mention[] {
    return this.build(id).named ?? [];
  }

  private build(id: CustomFieldId): Built {
    const built =
      this.built.get(id) ?? (this.plan.customFields.formula.get(id) ? this.computed(id) : this.stored(id));
    this.built.set(id, built);
    return built;
  }

  private stored(id: CustomFieldId): Built {
    const { customFields, customValues, customCells, outline } = this.plan;
    const read = customCells.reader(id);
    const blank = blankOf(FIELD_TYPE_OF[customFields.type.get(id)]);
    const plain = this.describe(id, blank === null ? read : (task) => read(task) ?? blank, [
      customValues,
      customValues.value,
    ]);
    const isMissing = (task: TaskId): boolean => read(task) === null && !outline.isSummary(task);
    const field: TaskField = {
      ...plain,
      isSearched: () => ['TEXT', 'CHOICE', 'LIST'].includes(plain.type),
      ...(customFields.required.get(id) && { troubleAt: (task) => (isMissing(task) ? 'Required' : null) }),
    };
    return { field: withRollUp(field, outline), references: [], mentions: 0 };
  }

  private computed(id: CustomFieldId): Built {
    const { customFields, outline } = this.plan;
    const sources = new Set<Source>();
    const named: Mention[] = [];
    const scope: Scope = { ...this.scopeFor(sources), onMention: (mention) => named.push(mention) };
    const isMoney = customFields.type.get(id) === 'MONEY';
    this.waiting.push(id);
    try {
      const { get, references } = compileFormula(
        customFields.formula.get(id) as string,
        FIELD_TYPE_OF[customFields.type.get(id)],
        scope,
      );
      const mentions = this.countMentions(references);
      const toCents = (task: TaskId): Value => {
        const amount = get(task) as number | null;
        return amount && Math.round(amount * 100 + Math.sign(amount) * 1e-6) / 100;
      };
      const field = withRollUp(this.describe(id, isMoney ? toCents : get, [...sources]), outline);
      const causeAt = (task: TaskId): string | null => {
        if (field.aggregate && outline.isSummary(task)) return null;
        scope.trouble.cause = null;
        get(task);
        return scope.trouble.cause;
      };
      return { field: { ...field, troubleAt: causeAt }, references, mentions, named };
    } catch (fault) {
      if (!(fault instanceof ExpressionError)) throw fault;
      return {
        field: { ...this.standInFor(id), troubleAt: () => fault.message },
        references: [],
        mentions: 0,
        fault,
      };
    } finally {
      this.waiting.pop();
    }
  }

  private countMentions(references: Formula['references']): number {
    const { customFields } = this.plan;
    let mentions = references.length;
    for (const { field, span } of references) {
      const { custom } = field as TaskField;
      if (!custom) continue;
      const built = this.built.get(custom);
      if (built?.fault) throw new ExpressionError(built.fault.kind, built.fault.message, span);
      if (built) mentions += built.mentions;
      else if (!this.waiting.includes(custom))
        throw new ExpressionError(
          'LIMIT_EXCEEDED',
          `Formulas may read each other at most ${LONGEST_CHAIN} deep.`,
          span,
        );
      else {
        const loop = [...this.waiting.slice(this.waiting.indexOf(custom)), custom].map((step) =>
          quoted(customFields.name.get(step)),
        );
        throw new ExpressionError(
          'MISTAKE',
          `The formulas go round in a loop: ${loop.join(' reads ')}.`,
          span,
        );
      }
      if (mentions > MOST_MENTIONS)
        throw new ExpressionError(
          'LIMIT_EXCEEDED',
          `A formula may name at most ${MOST_MENTIONS} fields, with those of the formulas that it reads.`,
          span,
        );
    }
    return mentions;
  }

  /** Has the field's type, and no values. */
  private standInFor(id: CustomFieldId): TaskField {
    const blank = blankOf(FIELD_TYPE_OF[this.plan.customFields.type.get(id)]);
    return this.describe(id, () => blank, []);
  }

  private describe(id: CustomFieldId, get: (task: TaskId) => Value, sources: Source[]): TaskField {
    const { name, type, choices, aggregate, formula } = this.plan.customFields.row(id);
    const names = choices.map((choice) => choice.name);
    const ranks = new Map<Value, number>(names.map((choice, rank) => [choice, rank]));
    // Choices sort in their own order, as "Low, Medium, High" should. A formula may give others besides.
    const sortKey =
      type === 'CHOICE' && !formula
        ? (task: TaskId): number | null => ranks.get(get(task)) ?? null
        : undefined;
    const described = {
      name,
      label: name,
      custom: id,
      choices: names,
      isMoney: type === 'MONEY',
      aggregate,
      sources,
      sortKey,
    };
    const items = choices.length > 0 ? itemsOfChoices(choices) : undefined;
    return { ...described, items, type: FIELD_TYPE_OF[type], get } as TaskField;
  }
}

import { startOfDay, wallClockNow } from '@longpole/calendar';
import {
  type Clock,
  deletedField,
  type Predicate,
  readLastingField,
  type Scope,
  spellingOf,
} from '@longpole/expression';
import { type BaselineId, type CustomFieldId, lastingNameOf, type Plan } from '@longpole/plan';
import type { Schedule } from '@longpole/schedule';
import { ViewError } from '../view-error';
import { builtInFields, namesOf } from './built-in-fields';
import { CustomFields } from './custom-fields';
import type { Source, TaskField } from './task-field';

/**
 * Finds fields by name, label, header or alias, in any case. A built-in field's exact name always means it.
 * Any other spelling means a custom field first, so that a field built into a later release does not take
 * over a planner's formulas.
 */
export class Catalogue {
  readonly custom: CustomFields;
  private readonly builtIn: TaskField[];
  private readonly bySpelling = new Map<string, TaskField | CustomFieldId>();
  private readonly byExactName = new Map<string, TaskField | CustomFieldId>();
  private readonly trouble = { cause: null };

  constructor(
    private readonly plan: Plan,
    private readonly schedule: Schedule,
    baseline: BaselineId,
  ) {
    this.builtIn = builtInFields({ plan, schedule, baseline });
    this.custom = new CustomFields(plan, (sources) => this.scope(sources));
    for (const field of this.builtIn) {
      for (const name of field.declaration ? namesOf(field.declaration) : [])
        this.bySpelling.set(spellingOf(name), field);
    }
    for (const id of plan.customFields.ids()) {
      const name = plan.customFields.name.get(id);
      this.bySpelling.set(spellingOf(name), id);
      this.byExactName.set(name, id).set(lastingNameOf(id), id);
    }
    for (const field of this.builtIn) this.byExactName.set(field.name, field);
  }

  get fields(): TaskField[] {
    return [...this.builtIn, ...Array.from(this.plan.customFields.ids(), (id) => this.custom.field(id))];
  }

  find(name: string): TaskField | undefined {
    const found =
      this.byExactName.get(name) ??
      this.byExactName.get(readLastingField(name)?.id ?? '') ??
      this.bySpelling.get(spellingOf(name));
    return typeof found === 'number' ? this.custom.field(found) : found;
  }

  require(name: string): TaskField {
    const field = this.find(name);
    if (field) return field;
    const deleted = deletedField(name);
    if (deleted) throw new ViewError('UNKNOWN_FIELD', deleted.message);
    const known = this.fields.map((other) => other.name).join(', ');
    throw new ViewError(
      'UNKNOWN_FIELD',
      `There is no field "${name.slice(0, 80)}". The fields are: ${known}.`,
    );
  }

  /** What an expression is compiled in. All that it turns out to read is added to `sources`. */
  scope(sources: Set<Source>, wordFields: readonly TaskField[] = []): Scope {
    const { plan, schedule, trouble } = this;
    const field = (name: string): TaskField | undefined => {
      const found = this.find(name);
      for (const source of found?.sources ?? []) sources.add(source);
      return found;
    };
    const clock = (): Clock => {
      sources.add(schedule).add(TODAY);
      return {
        workingTime: () => schedule.workingTime(plan.settings.calendarId),
        today: () => TODAY.known,
        statusDate: () => plan.settings.statusDate,
      };
    };
    const finds = (test: Predicate): boolean => plan.outline.layout.order.some((task) => test(task));
    return { field, wordFields, unitLengths: plan.settings, clock, trouble, finds };
  }
}

/**
 * The server's date. Every view asks for the versions of its sources first, so a million rows need not each
 * read the clock.
 */
export const TODAY = {
  known: startOfDay(wallClockNow()),
  get version(): number {
    return (this.known = Math.max(this.known, startOfDay(wallClockNow())));
  },
};

import type { CalendarId } from '../facts/calendar';
import type { Facts } from '../facts/facts';
import { REFERENCES, SETTING_REFERENCES } from '../facts/references';
import { columnOf } from '../indexes/referrers';
import { PlanError, quoted } from '../plan-error';

/** The database has no foreign keys between the large tables, so this is what keeps them whole. */
export function checkReferences(facts: Facts): void {
  for (const { field, to } of SETTING_REFERENCES) {
    const target = facts.settings[field];
    if (facts[to].has(target)) continue;
    throw new PlanError('NOT_FOUND', `The project uses ${facts[to].noun} ${target}, which does not exist.`);
  }
  for (const reference of REFERENCES) {
    const rows = facts[reference.from];
    const targets = facts[reference.to];
    const column = columnOf(facts, reference);
    if (reference.optional && !column.inUse) continue;
    for (const id of rows.ids()) {
      const target = column.get(id);
      if (targets.has(target ?? 0) || (reference.optional && target === column.blank)) continue;
      const message = `The ${rows.noun} ${id} refers to ${targets.noun} ${target}, which does not exist.`;
      throw new PlanError('NOT_FOUND', message);
    }
  }
  for (const calendar of facts.calendars.ids()) checkCalendarBases(facts, calendar);
}

export function checkCalendarBases({ calendars }: Facts, calendar: CalendarId): void {
  let steps = 0;
  for (let base = calendars.baseId.get(calendar); base !== null; base = calendars.baseId.get(base)) {
    if (++steps > calendars.count)
      throw new PlanError('INVALID', `The calendar ${quoted(calendars.name.get(base))} is based on itself.`);
  }
}

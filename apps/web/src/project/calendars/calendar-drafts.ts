import { signal } from '@angular/core';
import type { Batch, EditingApi, EditInput } from '@longpole/client';
import { changedFields, rebased } from '../../saving/rebase';
import { refuse } from '../editing/task-fields';
import { type CalendarDraft, changesOf, draftOf, WEEKDAYS } from './calendar-draft';

export interface OpenCalendar {
  /** It is temporary for a new one. */
  id: string;
  /** The form writes into it. */
  draft: CalendarDraft;
  /** What the server had, and when. It is null for a new one. */
  shown: { draft: CalendarDraft; revision: number } | null;
  isDeleted?: boolean;
}

/**
 * The calendars that the dialog has opened, made or deleted. Nothing reaches the server until all is saved,
 * as one batch.
 */
export class CalendarDrafts {
  private readonly opened = signal<readonly OpenCalendar[]>([]);

  readonly all = this.opened.asReadonly();

  constructor(private readonly api: Pick<EditingApi, 'calendarRules'>) {}

  /** Without an id, the project's own. Resolves to its id. */
  async open(id: string | null): Promise<string> {
    if (id !== null && this.find(id)) return id;
    const calendar = await this.load(id);
    if (!calendar) return refuse('That calendar is not in the project any more.');
    if (!this.find(calendar.id)) this.opened.update((all) => [...all, calendar]);
    return calendar.id;
  }

  find(id: string | null): OpenCalendar | undefined {
    return this.all().find((calendar) => calendar.id === id);
  }

  create(id: string, baseId: string): void {
    const draft = {
      name: 'New calendar',
      baseId,
      week: WEEKDAYS.map(() => ''),
      workWeeks: [],
      exceptions: [],
    };
    this.opened.update((all) => [...all, { id, draft, shown: null }]);
  }

  setDeleted(id: string, isDeleted: boolean): void {
    this.opened.update((all) =>
      all.map((calendar) => (calendar.id === id ? { ...calendar, isDeleted } : calendar)),
    );
  }

  isChanged(): boolean {
    return this.all().some(isChanged);
  }

  /** Throws a `RequestError` that names the place of a mistake. */
  batch(): Batch & { edits: EditInput[] } {
    const changed = this.all().filter(isChanged);
    // A calendar is made before another is based on it, and is deleted after.
    const turnOf = ({ shown, isDeleted }: OpenCalendar): number => (isDeleted ? 2 : shown ? 1 : 0);
    const revisions = changed.flatMap(({ shown }) => shown?.revision ?? []);
    return {
      edits: changed.toSorted((a, b) => turnOf(a) - turnOf(b)).map(editOf),
      baseRevision: revisions.length > 0 ? Math.min(...revisions) : null,
    };
  }

  /** Brings in what others have saved, and keeps the user's changes on top. */
  async catchUp(): Promise<void> {
    const caughtUp = this.all().map(async (mine): Promise<OpenCalendar> => {
      const theirs = mine.shown && (await this.load(mine.id));
      if (!mine.shown || !theirs) return mine;
      return { ...mine, shown: theirs.shown, draft: rebased(mine.shown.draft, mine.draft, theirs.draft) };
    });
    this.opened.set(await Promise.all(caughtUp));
  }

  private async load(id: string | null): Promise<OpenCalendar | null> {
    const { calendar, revision } = await this.api.calendarRules(id);
    return (
      calendar && { id: calendar.id, draft: draftOf(calendar), shown: { draft: draftOf(calendar), revision } }
    );
  }
}

function isChanged({ draft, shown, isDeleted = false }: OpenCalendar): boolean {
  return shown ? isDeleted || Object.keys(changedFields(shown.draft, draft)).length > 0 : !isDeleted;
}

function editOf({ id, draft, shown, isDeleted }: OpenCalendar): EditInput {
  if (isDeleted) return { deleteCalendar: id };
  if (!shown) return { createCalendar: { tempId: id, calendar: changesOf(draft) } };
  return { updateCalendar: { id, changes: changedFields(changesOf(shown.draft), changesOf(draft)) } };
}

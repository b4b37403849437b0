import { computed, inject, Injectable, signal } from '@angular/core';
import { wallClockNow } from '@longpole/calendar';
import {
  type Batch,
  periodFrom,
  type Receipt,
  RequestError,
  type RowData,
  type Sketch,
} from '@longpole/client';
import type { Gantt } from '@longpole/gantt';
import { OpenProject } from '../../open-project/open-project';
import { workdayOf } from '../../open-project/workday';
import { Notices } from '../../ui/notices';
import { remote } from '../../ui/remote';
import { Browsing } from '../state/browsing';
import { Display } from '../state/display';
import { FocusAnchor } from '../state/focus-anchor';
import type { Vocabulary } from './task-fields';

export interface Change extends Batch {
  sketch?: Sketch<RowData>;
  /**
   * Tasks that stay in the view even if they no longer match its filter, as all that the batch creates do.
   */
  kept?: readonly string[];
}

/**
 * What every way of editing shares: the chart, the meaning of typed text, and the way a change is shown and
 * sent.
 */
@Injectable()
export class Editor {
  private readonly project = inject(OpenProject);
  private readonly browsing = inject(Browsing);
  private readonly display = inject(Display);
  private readonly notices = inject(Notices);

  readonly chart = signal<Gantt<RowData> | undefined>(undefined);

  /**
   * A project may have a calendar for each of thousands of resources, so they are listed only where one can
   * be chosen.
   */
  private readonly offersCalendars = computed(
    () => this.display.panel() === 'details' || this.display.columnIds().includes('calendar'),
  );
  private readonly calendars = remote(
    () => (this.offersCalendars() ? this.project.summary.value() : undefined),
    (_, signal) => this.project.editingApi.calendarNames(signal),
  );
  readonly words = computed<Vocabulary>(() => {
    const summary = this.project.summary.value();
    const { start = -Infinity, finish = Infinity } = summary ? periodFrom(summary) : {};
    return {
      lengths: this.display.unitLengths(),
      workday: summary ? workdayOf(summary) : { from: 0, to: 0 },
      near: Math.max(start, Math.min(finish, wallClockNow())),
      calendars: this.calendars.value() ?? [],
      taskTypes: summary?.taskTypes ?? [],
      customFields: this.project.customFields(),
    };
  });

  /** Shows it at once, and rejects if it is refused. */
  submit({
    sketch,
    kept = [],
    baseRevision = this.browsing.rows.revision(),
    edits,
    origin,
  }: Change): Promise<Receipt> {
    this.browsing.keep(kept);
    const turn = this.project.submit({
      edits,
      origin,
      baseRevision: baseRevision !== null && baseRevision >= 0 ? baseRevision : null,
    });
    if (sketch) this.show(sketch, turn);
    turn.then(
      ({ createdIds }) =>
        Array.isArray(edits) &&
        edits.some((edit) => edit.createTask ?? edit.copyTasks) &&
        this.browsing.keep(createdIds),
      () => undefined,
    );
    return turn;
  }

  /**
   * As `submit`, but a refusal becomes null. A command's is told in a notice; typed text stays on the screen
   * with its own.
   */
  attempt(change: Change): Promise<Receipt | null> {
    return this.submit(change).catch((cause) => {
      if (!change.origin?.typed) this.notices.show(reasonOf(cause));
      return null;
    });
  }

  /**
   * When a refusal takes the sketch away, the rows shift. The focus must not be left on a task that the user
   * did not choose.
   */
  private show(sketch: Sketch<RowData>, turn: Promise<Receipt>): void {
    const { shown, focusedRow, selection } = this.browsing;
    const focusAnchor = new FocusAnchor(shown, focusedRow, selection);
    turn.catch(() => focusAnchor.take());
    shown.show(sketch, turn);
    turn.catch(() => focusAnchor.regain(null, 'let go'));
  }
}

export function reasonOf(cause: unknown): string {
  return RequestError.from(cause).message;
}

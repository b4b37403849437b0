import { Dialog } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, computed, inject, Injector, viewChild } from '@angular/core';
import {
  EARLIEST_INSTANT,
  formatInstant,
  type Instant,
  LATEST_INSTANT,
  MINUTES_PER_DAY,
  MINUTES_PER_WEEK,
  startOfDay,
  wallClockNow,
} from '@longpole/calendar';
import {
  type EditInput,
  instantOrNull,
  periodFrom,
  type ProjectSummary,
  rangeInput,
  type UnassignedTask,
} from '@longpole/client';
import {
  type BoardRow,
  type Booking,
  type BookingDraft,
  type Period,
  ResourceBoard,
  type TimeScale,
  startOfWeek,
} from '@longpole/gantt';
import { workdayOf } from '../../open-project/workday';
import { keptInTab } from '../../session/kept-in-tab';
import { Icon } from '../../ui/icon';
import { Notices } from '../../ui/notices';
import { dayText } from '../../ui/text';
import { openingDay } from '../shared/opening-day';
import { ProjectResources } from '../shared/project-resources';
import { Roster } from '../shared/roster';
import { SortButton } from '../shared/sort-button';
import { BookingDialog, type BookingForm } from './booking-dialog';

const USUAL_PIXELS_PER_DAY = 30;
/** Bookings are loaded this far to either side, so that a drag near the edge knows what it meets. */
const MARGIN = 4 * MINUTES_PER_WEEK;

@Component({
  selector: 'lp-board-screen',
  imports: [Icon, ResourceBoard, SortButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './board-screen.html',
  styleUrls: ['../shared/screen.css', './board-screen.css'],
})
export class BoardScreen {
  protected readonly resources = new ProjectResources();
  protected readonly notices = inject(Notices);
  private readonly dialog = inject(Dialog);
  private readonly injector = inject(Injector);
  protected readonly board = viewChild(ResourceBoard);

  /** The page shows no screen until it has the summary. */
  private readonly summary = computed(() => this.resources.project.summary.value() as ProjectSummary);
  protected readonly span = computed(() => periodFrom(this.summary()));
  protected readonly workday = computed(() => workdayOf(this.summary()));
  protected readonly scale = keptInTab<TimeScale | null>('board.scale', {
    start: startOfWeek(openingDay(this.span())),
    pixelsPerDay: USUAL_PIXELS_PER_DAY,
  });
  protected readonly canEdit = this.resources.project.canEdit;
  protected readonly roster = new Roster('board');
  protected readonly settings = this.resources.loadSettings();
  protected readonly mayOverlap = computed(() => this.settings.value()?.settings.bookingsMayOverlap ?? true);

  protected readonly page = this.resources.load(
    () => {
      const axis = this.board()?.time.axis();
      if (!axis || axis.width <= 1) return undefined;
      const shown = supported(
        startOfDay(axis.period.start),
        startOfDay(axis.period.finish - 1) + MINUTES_PER_DAY,
      );
      const window = this.roster.window();
      return {
        window: { ...window, view: { ...window.view, kind: 'WORK' as const, ...rangeInput(shown) } },
        shown,
      };
    },
    ({ window, shown }, signal) =>
      this.resources.api.board(window, supported(shown.start - MARGIN, shown.finish + MARGIN), shown, signal),
  );
  protected readonly taskSearch = keptInTab('board.taskSearch', '');
  protected readonly unassigned = this.resources.load(
    () => this.taskSearch().trim(),
    (search, signal) => this.resources.api.unassigned(search, signal),
  );
  protected readonly dayText = dayText;

  constructor() {
    this.roster.keepScrollOf('#lp-board-rows', this.page.value);
  }

  protected showToday(): void {
    this.scale.update((scale) => scale && { ...scale, start: startOfWeek(wallClockNow()) });
  }

  protected allowOverlaps(bookingsMayOverlap: boolean): void {
    void this.resources.edit({ updateProject: { bookingsMayOverlap } });
  }

  protected carry(press: PointerEvent, task: UnassignedTask): void {
    const days = Math.ceil((task.durationMinutes ?? 0) / this.summary().settings.minutesPerDay);
    this.board()?.carry(press, { id: task.id, name: task.name, days: Math.max(1, days) });
  }

  protected async drop(draft: BookingDraft): Promise<void> {
    if (draft.action === 'create') return this.openForm({ ...draft, name: '', resource: draft.row });
    if (!(await this.resources.edit(editOf(draft)))) this.board()?.settle();
  }

  protected open({ row, booking }: { row: BoardRow; booking: Booking }): void {
    if (this.canEdit()) this.openForm({ ...booking, bookingId: booking.id, resource: row });
  }

  protected add(task?: UnassignedTask): void {
    const start = instantOrNull(task?.start) ?? Math.ceil(this.scale()?.start ?? 0);
    this.openForm({ name: task?.name ?? '', taskId: task?.id, start, finish: task ? null : start + 1 });
  }

  private openForm(data: BookingForm): void {
    this.dialog
      .open(BookingDialog, { data, injector: this.injector, ariaLabel: 'Booking' })
      .closed.subscribe(() => this.board()?.settle());
  }
}

function editOf(draft: BookingDraft): EditInput {
  const resourceId = draft.row.id;
  const start = formatInstant(draft.start);
  const finish = formatInstant(draft.finish);
  switch (draft.action) {
    case 'move':
      return {
        updateBooking: {
          id: draft.booking.id,
          changes: { resourceId, ...(draft.start !== draft.booking.start && { start }) },
        },
      };
    case 'resize':
      return {
        updateBooking: {
          id: draft.booking.id,
          changes: { finish, ...(draft.start !== draft.booking.start && { start }) },
        },
      };
    case 'place':
      return { createBooking: { booking: { resourceId, start, taskId: draft.task.id } } };
    default:
      return {
        createBooking: {
          booking: {
            resourceId,
            start,
            finish,
            name: draft.name,
            units: 'booking' in draft ? draft.booking.units : 1,
          },
        },
      };
  }
}
const supported = (start: Instant, finish: Instant): Period => ({
  start: Math.max(EARLIEST_INSTANT, start),
  finish: Math.min(LATEST_INSTANT, finish),
});

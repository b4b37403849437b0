import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { formatInstant, type Instant, MINUTES_PER_DAY, parseInstant } from '@longpole/calendar';
import { type EditInput, RequestError } from '@longpole/client';
import { OpenProject } from '../../project/state/open-project';
import { ResourceFinder } from '../resource-finder';

export interface BookingForm {
  bookingId?: string;
  taskId?: string;
  resource?: { id: string; name: string };
  name: string;
  units?: number;
  start: Instant;
  /** Null leaves it to the task's duration. */
  finish: Instant | null;
}

const dayOf = (instant: Instant): string => formatInstant(instant).slice(0, 10);

@Component({
  selector: 'lp-booking-dialog',
  imports: [ResourceFinder],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './booking-dialog.html',
  styles: `
    .dialog {
      --width: 480px;
      overflow: visible;
    }
    .line {
      display: grid;
      grid-template-columns: 1fr 1fr 90px;
      gap: 8px;
    }
  `,
})
export class BookingDialog {
  protected readonly given = inject<BookingForm>(DIALOG_DATA);
  protected readonly dialog = inject(DialogRef);
  private readonly project = inject(OpenProject);

  protected readonly resource = signal(this.given.resource);
  protected readonly refusal = signal('');
  protected readonly firstDay = dayOf(this.given.start);
  protected readonly lastDay = this.given.finish === null ? '' : dayOf(Math.max(this.given.start, this.given.finish - 1));
  protected readonly percent = Number(((this.given.units ?? 1) * 100).toFixed(2));

  /** A copy is a new booking with what the form now says. */
  protected save(form: HTMLFormElement, asCopy = false): void {
    const { bookingId: id, taskId } = this.given;
    const resourceId = this.resource()?.id;
    if (!resourceId) return this.refusal.set('Choose a resource.');
    const [name, start, lastDay, percent] = ['name', 'first', 'last', 'percent'].map((field) =>
      String(new FormData(form).get(field)).trim(),
    );
    const last = parseInstant(lastDay);
    const booking = {
      resourceId,
      name,
      units: Number(percent) / 100,
      start,
      finish: last === null ? null : formatInstant(last + MINUTES_PER_DAY),
    };
    if (!id || asCopy) return void this.apply({ createBooking: { booking: { ...booking, taskId: asCopy ? null : taskId } } });
    // What is left as it was is not sent, so that times of day are kept.
    const hasNewDates = start !== this.firstDay || lastDay !== this.lastDay;
    const changes = {
      name,
      resourceId: resourceId === this.given.resource?.id ? null : resourceId,
      units: Number(percent) === this.percent ? null : booking.units,
      start: start === this.firstDay ? null : start,
      finish: hasNewDates ? booking.finish : null,
    };
    void this.apply({ updateBooking: { id, changes } });
  }

  protected async apply(edit: EditInput): Promise<void> {
    try {
      await this.project.apply(edit);
      this.dialog.close();
    } catch (error) {
      this.refusal.set(RequestError.from(error).message);
    }
  }
}

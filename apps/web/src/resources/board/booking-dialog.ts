import { DIALOG_DATA } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { formatInstant, type Instant, MINUTES_PER_DAY, parseInstant } from '@longpole/calendar';
import { type EditInput, RequestError } from '@longpole/client';
import { OpenProject } from '../../open-project/open-project';
import { FormFooter } from '../../saving/form-footer';
import { Submission } from '../../saving/submission';
import { NumberInput } from '../../ui/number-input';
import { ResourceFinder } from '../shared/resource-finder';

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
  imports: [FormFooter, NumberInput, ResourceFinder],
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
  private readonly project = inject(OpenProject);
  private readonly baseRevision = this.project.shownRevision();

  protected readonly resource = signal(this.given.resource);
  protected readonly submission = new Submission(() => 'Booking', { mayOverwrite: true });
  protected readonly firstDay = dayOf(this.given.start);
  protected readonly lastDay =
    this.given.finish === null ? '' : dayOf(Math.max(this.given.start, this.given.finish - 1));
  private readonly givenPercent = Number(((this.given.units ?? 1) * 100).toFixed(2));
  protected readonly percent = signal(this.givenPercent);

  protected save(form: HTMLFormElement, asCopy = false): void {
    this.send(() => this.editOf(form, asCopy));
  }

  protected apply(edit: EditInput): void {
    this.send(() => edit);
  }

  private send(editOf: () => EditInput): void {
    void this.submission.finish((origin) =>
      this.project.submit({ edits: [editOf()], baseRevision: this.baseRevision, origin }),
    );
  }

  /** A copy is a new booking with what the form now says. */
  private editOf(form: HTMLFormElement, asCopy: boolean): EditInput {
    const { bookingId: id, taskId } = this.given;
    const resourceId = this.resource()?.id;
    if (!resourceId) throw new RequestError('Choose a resource.', 'InvalidEdit');
    const [name, start, lastDay] = ['name', 'first', 'last'].map((field) =>
      String(new FormData(form).get(field)).trim(),
    );
    const last = parseInstant(lastDay);
    const booking = {
      resourceId,
      name,
      units: this.percent() / 100,
      start,
      finish: last === null ? null : formatInstant(last + MINUTES_PER_DAY),
    };
    if (!id || asCopy) return { createBooking: { booking: { ...booking, taskId: asCopy ? null : taskId } } };
    // What is left as it was is not sent, so that times of day are kept.
    const hasNewDates = start !== this.firstDay || lastDay !== this.lastDay;
    const changes = {
      name: name === this.given.name ? null : name,
      resourceId: resourceId === this.given.resource?.id ? null : resourceId,
      units: this.percent() === this.givenPercent ? null : booking.units,
      start: start === this.firstDay ? null : start,
      finish: hasNewDates ? booking.finish : null,
    };
    return { updateBooking: { id, changes } };
  }
}

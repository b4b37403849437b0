import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  input,
  output,
  signal,
  type TemplateRef,
  viewChild,
} from '@angular/core';
import {
  headerTiers,
  instantAt,
  type Period,
  type RowBand,
  Snapping,
  type TierChoice,
  type TimeAxis,
  timeOff,
} from '@longpole/chart';
import type { GanttTarget, TimelineIntent } from '../editing/intent';
import { type BeforeDrag, permits } from '../embedding/before-event';
import type { RowContext } from '../embedding/templates';
import { DragOverlay, TOOLTIP_ROOM } from '../gestures/drag-overlay';
import { DragSession, type DropAdviser } from '../gestures/drag-session';
import type { ChartPoint } from '../gestures/gesture';
import { edgeSpeed, trackPointer } from '../gestures/pointer-tracking';
import { RangeDrag } from '../gestures/range-drag';
import type { GanttRow } from '../model/gantt-row';
import type { GanttSource } from '../model/gantt-source';
import type { RowSlot } from '../scrolling/row-slot';
import type { RowCursor } from '../selection/row-cursor';
import { gestureOf, gripUnder } from './grips';
import { LinkLayer } from './link-layer';
import { MarkerLayer, type TimeMarker } from './marker-layer';
import { RowBar } from './row-bar';

/** Rows and links to pick out, by id. */
export interface Highlight {
  rows: ReadonlySet<string>;
  links: ReadonlySet<string>;
}

/** The grid says the same in words, so assistive technology is spared the picture. */
@Component({
  selector: 'lp-timeline',
  imports: [DragOverlay, LinkLayer, MarkerLayer, NgTemplateOutlet, RowBar],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { 'aria-hidden': 'true', '[class.editable]': 'editable()' },
  templateUrl: './timeline.html',
  styleUrls: ['../styles/row-states.css', './timeline.css', '../styles/tooltip.css'],
})
export class Timeline<Data> {
  readonly source = input.required<GanttSource<Data>>();
  readonly cursor = input.required<RowCursor<Data>>();
  readonly slots = input.required<readonly RowSlot<Data>[]>();
  readonly band = input.required<RowBand>();
  readonly shift = input.required<number>();
  readonly axis = input.required<TimeAxis>();
  readonly tierChoice = input.required<TierChoice>();
  readonly markers = input.required<readonly TimeMarker[]>();
  readonly highlight = input.required<Highlight | null>();
  readonly showCritical = input.required<boolean>();
  readonly editable = input.required<boolean>();
  readonly adviser = input.required<DropAdviser<Data> | null>();
  readonly hasMenu = input.required<boolean>();
  readonly barTemplate = input.required<TemplateRef<RowContext<Data>> | null>();
  readonly tooltipTemplate = input.required<TemplateRef<RowContext<Data>> | null>();
  readonly beforeDrag = output<BeforeDrag<Data>>();
  readonly activated = output<GanttTarget<Data>>();
  readonly menuRequested = output<GanttTarget<Data>>();
  readonly intended = output<TimelineIntent<Data>>();
  readonly sought = output<GanttRow<Data>>();
  readonly rangeChosen = output<Period>();
  /** A drag has reached an edge. */
  readonly nudged = output<{ dx: number; dy: number }>();

  private readonly body = viewChild.required<ElementRef<HTMLElement>>('body');
  private readonly linkLayer = viewChild.required(LinkLayer);

  protected readonly drag = signal<DragSession<Data> | null>(null);
  protected readonly hoveredLink = signal<string | undefined>(undefined);
  /** Where the pointer is on a bar, for the host's tooltip. */
  protected readonly pointed = signal<{ row: GanttRow<Data>; x: number; y: number; below: boolean } | null>(
    null,
  );
  protected readonly tiers = computed(() => headerTiers(this.axis(), this.tierChoice()));
  protected readonly timeOff = computed(() => {
    const workingTime = this.source().workingTime();
    return workingTime ? timeOff(workingTime, this.axis()) : [];
  });

  /** Only these rows have grips, which keeps scrolling light. A finger cannot hover, so it taps first. */
  protected hasGrips({ index }: RowSlot<Data>): boolean {
    return (
      this.editable() &&
      !this.drag()?.proposal() &&
      (index === this.cursor().hovered() || index === this.cursor().focused())
    );
  }

  protected pressBody(event: PointerEvent): void {
    if (event.button !== 0 || !this.editable()) return;
    const rowsInSight = (): GanttRow<Data>[] => this.slots().flatMap(({ row }) => row ?? []);
    const point = this.pointAt(event);
    const part = (gripUnder(event).grip ?? 'blank') as BeforeDrag['part'];
    const row = part === 'marker' ? null : (point.row ?? null);
    // A finger pans, unless it is on a row that it has tapped.
    if (event.pointerType === 'touch' && row && !this.cursor().isSelected({ index: row.index, row })) return;
    const gesture = gestureOf(event, point, {
      markers: this.markers(),
      adviser: this.adviser(),
      rowsInSight,
    });
    const begin = (): boolean => permits(this.beforeDrag, { row, part });
    if (!gesture) return;
    const session = new DragSession(gesture, this.adviser());
    if (row && !part.startsWith('link') && part !== 'progress') void session.snapToTimeOf(row, point.axis);
    this.follow(event, session, (intent) => intent && this.intended.emit(intent), begin);
  }

  protected pressHeader(event: PointerEvent): void {
    if (event.button !== 0 || event.pointerType === 'touch') return;
    const gesture = new RangeDrag<Data>(this.pointAt(event));
    this.follow(
      event,
      new DragSession<Data>(gesture, null),
      () => gesture.period && this.rangeChosen.emit(gesture.period),
    );
  }

  protected hover(event: PointerEvent): void {
    this.hoveredLink.set(this.editable() && event.buttons === 0 ? this.linkUnder(event) : undefined);
    if (!this.tooltipTemplate()) return;
    const { x, y } = this.offsetOf(event);
    const row = event.buttons === 0 && gripUnder(event).grip === 'bar' ? this.pointAt(event).row : undefined;
    this.pointed.set(row ? { row, x, y, below: y < TOOLTIP_ROOM } : null);
  }

  protected requestMenu(event: MouseEvent): void {
    if (!this.hasMenu()) return;
    event.preventDefault();
    const target = this.targetOf(event);
    const slot = this.slots().find(({ row }) => row === target.row);
    if (slot) this.cursor().include(slot);
    this.menuRequested.emit(target);
  }

  protected targetOf(event: MouseEvent): GanttTarget<Data> {
    const { place, snap, row = null } = this.pointAt(event);
    const { segment, marker } = gripUnder(event);
    return {
      clientX: event.clientX,
      clientY: event.clientY,
      row,
      time: { start: snap.start(place), finish: snap.finish(place) },
      segment: segment === undefined ? undefined : Number(segment),
      markerId: marker,
      linkId: this.linkUnder(event),
    };
  }

  private follow(
    press: PointerEvent,
    session: DragSession<Data>,
    drop: (intent: TimelineIntent<Data> | null) => void,
    begin?: () => boolean,
  ): void {
    press.stopPropagation();
    const body = this.body().nativeElement;
    this.drag.set(session);
    trackPointer(press, body, {
      begin,
      move: (event) => session.moveTo(this.pointAt(event), this.offsetOf(event)),
      scroll: ({ clientX, clientY }) => {
        const { left, right, top, bottom } = body.getBoundingClientRect();
        // Only a link leaves its row.
        const dx = edgeSpeed(clientX, left, right);
        const dy = session.proposal()?.tether ? edgeSpeed(clientY, top, bottom) : 0;
        if (dx || dy) this.nudged.emit({ dx, dy });
        return dx !== 0 || dy !== 0;
      },
      end: (dropped) => {
        const intent = session.finish();
        this.drag.set(null);
        if (dropped) drop(intent);
      },
    });
  }

  private linkUnder(event: MouseEvent): string | undefined {
    const { x, y } = this.offsetOf(event);
    return gripUnder(event).grip ? undefined : this.linkLayer().linkAt(x, y + this.shift());
  }

  private offsetOf({ clientX, clientY }: MouseEvent): { x: number; y: number } {
    const { left, top } = this.body().nativeElement.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  private pointAt(event: MouseEvent): ChartPoint<Data> {
    const axis = this.axis();
    const { x, y } = this.offsetOf(event);
    const row = this.slots()[Math.floor((y + this.shift()) / this.band().rowHeight)]?.row;
    return {
      place: instantAt(axis.scale, x),
      row,
      axis,
      snap: new Snapping(axis, this.source().workingTime()),
    };
  }
}

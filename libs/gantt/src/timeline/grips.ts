import type { DragAdviser } from '../editing/intent';
import { DateDrag, type DatedMark } from '../gestures/date-drag';
import { DrawDrag } from '../gestures/draw-drag';
import type { ChartPoint, Gesture } from '../gestures/gesture';
import { LinkDrag } from '../gestures/link-drag';
import { MoveDrag } from '../gestures/move-drag';
import { ProgressDrag } from '../gestures/progress-drag';
import { ResizeDrag } from '../gestures/resize-drag';
import { SplitDrag } from '../gestures/split-drag';
import type { GanttRow } from '../model/gantt-row';
import type { TimeMarker } from './marker-layer';

/** What an element of the timeline says of itself in its `data-` attributes. */
export interface Grip {
  grip?: string;
  segment?: string;
  marker?: string;
}

export interface Surroundings<Data> {
  markers: readonly TimeMarker[];
  adviser: DragAdviser<Data> | null;
  rowsInSight(): readonly GanttRow<Data>[];
}

export function gripUnder({ target }: Event): Grip {
  return (target as Element).closest<HTMLElement>('[data-grip]')?.dataset ?? {};
}

/** The gesture that a press begins. Null leaves the press to scroll the chart. */
export function gestureOf<Data>(
  event: PointerEvent,
  press: ChartPoint<Data>,
  around: Surroundings<Data>,
): Gesture<Data> | null {
  const { grip, segment, marker: id = '' } = gripUnder(event);
  const { row } = press;
  const dateDrag = (mark: DatedMark<Data>): Gesture<Data> => new DateDrag(mark, press);
  if (grip === 'marker' || grip === 'flag') {
    const marker = (grip === 'flag' ? row?.flags : around.markers)?.find((each) => each.id === id);
    if (!marker || ('repeats' in marker && marker.repeats)) return null;
    const line = grip === 'flag' && row ? row.index : null;
    return dateDrag({
      ...marker,
      row: line,
      side: 'start',
      intentAt: (at) => ({ kind: 'moveMarker', id, at }),
    });
  }
  if (!row || row.kind === 'group') return null;
  const { bar } = row;
  if (!bar) return row.kind === 'task' ? new DrawDrag(row, press) : null;
  const piece = bar.segments.length > 0 ? Number(segment) : null;
  switch (grip) {
    case 'bar':
      if (event.altKey && row.kind === 'task' && !bar.milestone) return new SplitDrag(row, bar, press);
      return new MoveDrag(row, bar, piece || null, press);
    case 'start':
    case 'finish':
      return new ResizeDrag(row, bar, piece, grip, press);
    case 'progress':
      return new ProgressDrag(row, bar);
    case 'link-start':
    case 'link-finish':
      return new LinkDrag(row, bar, grip === 'link-start' ? 'S' : 'F', around.rowsInSight, around.adviser);
    case 'deadline':
      return dateDrag({
        label: 'Deadline',
        at: bar.deadline ?? 0,
        row: row.index,
        side: 'finish',
        intentAt: (at) => ({ kind: 'moveDeadline', row, at }),
      });
    case 'constraint':
      return bar.constraint
        ? dateDrag({
            ...bar.constraint,
            row: row.index,
            intentAt: (at) => ({ kind: 'moveConstraint', row, at }),
          })
        : null;
    default:
      return null;
  }
}

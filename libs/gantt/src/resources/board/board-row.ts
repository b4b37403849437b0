import type { Period } from '@longpole/chart';

export interface Booking extends Period {
  id: string;
  taskId: string;
  name: string;
  units: number;
  colour: string | null;
  hasStarted: boolean;
  /** Those of its task, if that is split. Other bookings may lie in the gaps. */
  segments?: readonly Period[];
}

export interface BoardRow {
  id: string;
  name: string;
  group: string | null;
  freeDays: number;
  /** A booking may not begin on any, and may not cross those that block. */
  daysOff: readonly (Period & { blocks: boolean })[];
  /** By their start. */
  bookings: readonly Booking[];
  /** It has more bookings than were loaded. */
  isCut: boolean;
}

/** A task that can be dragged onto the board. */
export interface LooseTask {
  id: string;
  name: string;
  /** Working days. */
  days: number;
}

/** What a drag would do. */
export type BookingDraft = Period & { row: BoardRow; name: string } & (
    | { action: 'move' | 'resize' | 'copy'; booking: Booking }
    | { action: 'place'; task: LooseTask }
    | { action: 'create' }
  );

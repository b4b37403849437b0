import { type Instant, parseInstant } from '@longpole/calendar';
import type { Period } from '@longpole/gantt';

export function instantOrNull(text: string | null | undefined): Instant | null {
  return text ? parseInstant(text) : null;
}

/** For text that the schema promises is a `LocalDateTime`. */
export function instantFrom(text: string): Instant {
  return parseInstant(text) as Instant;
}

export function periodFrom({ start, finish }: { start: string; finish: string }): Period {
  return { start: instantFrom(start), finish: instantFrom(finish) };
}

export function periodOrNull({
  start,
  finish,
}: {
  start: string | null;
  finish: string | null;
}): Period | null {
  return start && finish ? periodFrom({ start, finish }) : null;
}

// Nothing runs this file. The type check fails if the compiler accepts a line that is marked as an error.
import type { Instant, Minutes, WorkingTime } from '@longpole/calendar';
import type { LinkId, TaskId } from '@longpole/plan';
import type { EarlyDates } from './passes/dates';
import type { Schedule } from './schedule';

declare const time: WorkingTime;
declare const schedule: Schedule;
declare const early: EarlyDates;
declare const instant: Instant;
declare const minutes: Minutes;
declare const task: TaskId;
declare const link: LinkId;

// Plain numbers pass, and so does the result of arithmetic.
time.add(0, 480) satisfies number;
time.between(instant, instant + minutes) satisfies number;

// @ts-expect-error Minutes are added to an instant, not to minutes.
time.add(minutes, minutes);
// @ts-expect-error An instant cannot be added.
time.add(instant, instant);
// @ts-expect-error What lies between two instants is a length.
time.nextStart(time.between(instant, instant));
// @ts-expect-error A count of working minutes is not an instant.
time.finishOf(instant);
// @ts-expect-error A pass finds instants.
time.startAfter(early.start[task]);
// @ts-expect-error Slack is a length.
schedule.totalSlack(task) satisfies Instant | null;
// @ts-expect-error A start is an instant.
schedule.start(task) satisfies Minutes | null;
// @ts-expect-error Only a task has a start.
schedule.start(link);

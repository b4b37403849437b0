import { formatDuration, type Minutes, WorkingTime } from '@longpole/calendar';
import { describeTask, type LinkId, type Plan } from '@longpole/plan';

/** `2.5d`, `3h`, or `2ed` on a calendar that never stops. */
export function lengthText({ settings }: Plan, minutes: Minutes, time: WorkingTime): string {
  const elapsed = time === WorkingTime.ALWAYS;
  const unit =
    minutes >= (elapsed ? 1440 : settings.minutesPerDay) ? 'DAYS' : minutes >= 60 ? 'HOURS' : 'MINUTES';
  return formatDuration({ minutes, unit, elapsed, estimated: false }, settings);
}

/** `2d after "Pour" finishes` */
export function linkText(plan: Plan, link: LinkId): string {
  const { links, settings } = plan;
  const { amount, unit, elapsed } = links.lagOf(link);
  const event = `${describeTask(plan, links.predecessorId.get(link))} ${links.leavesFromStart(link) ? 'starts' : 'finishes'}`;
  if (amount === 0) return `once ${event}`;
  const minutes = Math.abs(amount);
  const lag =
    unit === 'PERCENT'
      ? `${minutes}% of its predecessor's duration`
      : formatDuration({ minutes, unit, elapsed, estimated: false }, settings);
  return `${lag} ${amount > 0 ? 'after' : 'before'} ${event}`;
}

import { formatDuration, type UnitLengths } from '@longpole/calendar';
import { instantOrNull } from '@longpole/client';
import { dateText, dateTimeText } from '@longpole/gantt';
import { localAmount } from './numbers';

type Maybe<Value> = Value | null | undefined;

/** `1 task`, `1,200 tasks` */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString()} ${count === 1 ? one : many}`;
}

export function dayText(localDateTime: Maybe<string>): string {
  const instant = instantOrNull(localDateTime);
  return instant === null ? '' : dateText(instant);
}

export function momentText(localDateTime: Maybe<string>): string {
  const instant = instantOrNull(localDateTime);
  return instant === null ? '' : dateTimeText(instant);
}

export function daysText(minutes: Maybe<number>, lengths: UnitLengths): string {
  return minutes == null
    ? ''
    : localAmount(formatDuration({ minutes, unit: 'DAYS', elapsed: false, estimated: false }, lengths));
}

export function varianceText(minutes: Maybe<number>, lengths: UnitLengths): string {
  return ((minutes ?? 0) > 0 ? '+' : '') + daysText(minutes, lengths);
}

/** Only what is finished reads 100%. */
export function percentText(percent: number): string {
  return `${percent < 100 ? Math.min(99, Math.round(percent)) : 100}%`;
}

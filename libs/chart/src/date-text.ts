import { civilTimeOf, type Instant } from '@longpole/calendar';

const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
export const MONTHS = 'January February March April May June July August September October November December'.split(' ');

export function weekdayName(instant: Instant): string {
  return WEEKDAYS[civilTimeOf(instant).weekday];
}

export function monthName(instant: Instant): string {
  return MONTHS[civilTimeOf(instant).month - 1];
}

export function shortMonthName(instant: Instant): string {
  return monthName(instant).slice(0, 3);
}

/** `4 Jan 2027` */
export function dateText(instant: Instant): string {
  const { day, year } = civilTimeOf(instant);
  return `${day} ${shortMonthName(instant)} ${year}`;
}

/** `08:00` */
export function timeText(instant: Instant): string {
  const { hour, minute } = civilTimeOf(instant);
  return [hour, minute].map((part) => String(part).padStart(2, '0')).join(':');
}

/** `Mon 4 Jan 2027, 08:00` */
export function dateTimeText(instant: Instant): string {
  return `${weekdayName(instant)} ${dateText(instant)}, ${timeText(instant)}`;
}

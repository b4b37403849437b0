import { civilTimeOf, formatInstant, type Instant } from './instant';

const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** `Mon 4 Jan 2027 08:00` */
export function dateText(instant: Instant): string {
  const { weekday, day, month, year } = civilTimeOf(instant);
  return `${WEEKDAYS[weekday]} ${day} ${MONTHS[month - 1]} ${year} ${formatInstant(instant).slice(-5)}`;
}

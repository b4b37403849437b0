import { instantOf } from '@longpole/calendar';
import { lanesOf, refusalOf, shifted } from './booking-rules';

const at = (day, hour = 0) => instantOf(2027, 1, day, hour);
const booking = (name, first, last) => ({
  id: name,
  taskId: name,
  name,
  units: 1,
  colour: null,
  hasStarted: false,
  start: at(first, 8),
  finish: at(last, 17),
});
const bookings = [booking('Survey', 4, 6), booking('Pour', 6, 7), booking('Strip', 7, 8)];
const daysOff = [
  { start: at(9), finish: at(11), blocks: false },
  { start: at(14), finish: at(15), blocks: true },
];
const row = { id: '1', name: 'Ada', group: null, freeDays: 0, isCut: false, bookings, daysOff };
const move = (days) => ({
  action: 'move' as const,
  booking: bookings[0],
  row,
  name: '',
  ...shifted(bookings[0], row, row, days),
});

it('stacks bookings only where they overlap', () => {
  expect(lanesOf(bookings)).toEqual([0, 1, 0]);
});

it('keeps the working days of a booking that is moved across a weekend', () => {
  expect(move(4)).toMatchObject({ start: at(8, 8), finish: at(12, 17) });
});

it('lets a booking into the gap of a split one', () => {
  const split = { ...booking('Paint', 18, 26), segments: [booking('', 18, 18), booking('', 26, 26)] };
  const refusalAt = (days) => refusalOf({ ...move(days), row: { ...row, bookings: [split] } }, false);
  expect([14, 15].map(refusalAt)).toEqual(['It overlaps Paint', null]);
});

it('refuses days off, and overlaps where they are forbidden', () => {
  expect([1, 5, 7, 8].map((days) => refusalOf(move(days), true))).toEqual([
    null,
    'That is a day off for Ada',
    null,
    'It runs into time off for Ada',
  ]);
  expect([-1, 1].map((days) => refusalOf(move(days), false))).toEqual([null, 'It overlaps Pour']);
});

import { slotsOf } from './row-slot';

/** Rows from 500 on are not loaded. */
const source = { rowCount: () => 1000, rowAt: (index) => (index < 500 ? { id: `row ${index}` } : undefined) };
const from = (first, before?) => slotsOf(source, { first, count: 4 }, before);

it.each([
  ['down, those from the top go to the foot', 101, [2, 3, 4, 1]],
  ['up, those at the top are new', 98, [5, 6, 1, 2]],
  ['far down, all stay in place', 301, [1, 2, 3, 4]],
  ['far up, all stay in place', 7, [1, 2, 3, 4]],
])('scrolling %s', (_, first, keys) => {
  expect(from(first, from(100)).map(({ key }) => key)).toEqual(keys);
});

it('keeps what was drawn until the new row has loaded', () => {
  expect(from(900, from(700, from(100)))[0]).toMatchObject({
    index: 900,
    row: undefined,
    drawn: { id: 'row 100' },
  });
});

import { formatInstant, type MemoryTask, parseInstant } from '@longpole/gantt';

export interface Job extends MemoryTask {
  crew?: string;
  trades?: string;
  notes?: string;
  drawing?: string;
  approved?: string;
  rating?: string;
  cost?: number;
  hours?: number;
}

const DAY = 24 * 60;
const FIRST_DAY = parseInstant('2027-03-01') ?? 0;
const FLOORS = 8;
const ROOMS = 24;

/** A hotel's refit. Its first rooms have a value of each awkward kind. */
export function refit(): Job[] {
  return Array.from({ length: FLOORS }, (_, index) => index + 1).flatMap((floor) => [
    { id: `floor-${floor}`, name: `Floor ${floor}` },
    ...Array.from({ length: ROOMS }, (_, index) => room(floor, index + 1)),
  ]);
}

function room(floor: number, place: number): Job {
  const number = floor * 100 + place;
  const start = FIRST_DAY + ((floor - 1) * 4 + (place - 1) * 3) * DAY;
  return {
    id: String(number),
    parentId: `floor-${floor}`,
    name: `Room ${number}`,
    start: formatInstant(start),
    finish: formatInstant(start + 6 * DAY),
    percentComplete: Math.max(0, 100 - place * 20),
    predecessorIds: place > 2 ? [String(number - 2)] : [],
    crew: place <= 8 ? 'North' : 'South',
    trades: 'Paint',
    notes: number === 101 ? 'Strip the old paper, make good the plaster, and leave it two days to dry' : '',
    drawing: number === 102 ? 'ftp://example.com/102' : `https://example.com/${number}`,
    approved: place % 2 ? 'Yes' : 'No',
    rating: '3',
    cost: 1200 + place * 40,
    hours: number === 103 ? 0 : 40,
  };
}

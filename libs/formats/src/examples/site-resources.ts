import { type Instant, MINUTES_PER_DAY, startOfDay } from '@longpole/calendar';
import type { Facts, ResourceFacts, TaskId } from '@longpole/plan';

/** Hourly rates in euros, by group. A crew's is for the whole crew. */
const RATES: Record<string, Record<string, number>> = {
  Consultants: {
    Architect: 115,
    'Structural engineer': 105,
    'Services engineer': 100,
    Surveyors: 140,
    'Commissioning engineer': 95,
  },
  Management: { 'Project manager': 110, 'Site manager': 85, Buyer: 70 },
  Plant: { Excavator: 95, 'Piling rig': 480, 'Mobile crane': 260 },
};
const CREW_RATE = 210;

const COSTS_PER_USE: Record<string, number> = { 'Piling rig': 6500, 'Mobile crane': 900, Excavator: 250 };
/** Those of whom there are two. The others have clashes, for levelling to mend. */
const DOUBLED = [
  'Architect',
  'Surveyors',
  'Structural engineer',
  'Services engineer',
  'Buyer',
  'Plumbers',
  'Groundworks crew',
];

const FIXED_COSTS: Record<string, number> = {
  cond: 4200,
  cabins: 18_500,
  sfab: 312_000,
  gfab: 186_000,
  pfab: 240_000,
  lfab: 74_000,
  bfab: 58_000,
  solar: 46_000,
  xray: 128_000,
  grid: 21_750,
};
const CONCRETE: Record<string, number> = {
  piles: 210,
  beams: 120,
  pit: 18,
  slab: 190,
  first: 140,
  roofslab: 130,
};
const BRICKS: Record<string, number> = { parapet: 14, brick: 96 };

/** Prices the sample's resources, and adds its materials, expenses and leave. */
export function equip(
  facts: Facts,
  taskOf: (key: string) => TaskId,
  startOf: (task: TaskId) => Instant,
  monday: Instant,
): void {
  const { resources, assignments, tasks } = facts;
  facts.settings = { ...facts.settings, currency: 'EUR' };
  for (const id of resources.ids()) {
    const name = resources.name.get(id);
    const [group, rates] = Object.entries(RATES).find(([, each]) => name in each) ?? [
      'Trades',
      { [name]: CREW_RATE },
    ];
    resources.update(id, {
      group,
      rate: rates[name],
      costPerUse: COSTS_PER_USE[name],
      maxUnits: DOUBLED.includes(name) ? 2 : 1,
    });
  }
  const day = (count: number): Instant => startOfDay(monday) + count * MINUTES_PER_DAY;
  resources.availability.set(resources.name.find('Site manager'), [
    { name: 'Leave', from: day(14), to: day(18), effect: 'SET', units: 0, recurrence: null },
  ]);
  resources.availability.set(resources.name.find('Architect'), [
    {
      name: 'Teaching',
      from: day(0),
      to: day(180),
      effect: 'SUBTRACT',
      units: 1,
      recurrence: { frequency: 'WEEKLY', interval: 1, weekdays: [4] },
    },
  ]);
  for (const [key, fixedCost] of Object.entries(FIXED_COSTS)) tasks.fixedCost.set(taskOf(key), fixedCost);

  const supply = (material: Partial<ResourceFacts>, quantities: Record<string, number>): void => {
    const resourceId = resources.add({ ...material, kind: 'MATERIAL', group: 'Materials' });
    for (const [key, units] of Object.entries(quantities))
      assignments.add({ taskId: taskOf(key), resourceId, units });
  };
  const firstLoad = startOfDay(startOf(taskOf('parapet'))) - 14 * MINUTES_PER_DAY;
  const fortnightly = { frequency: 'WEEKLY', interval: 2 } as const;
  const deliveries = [
    { at: firstLoad, quantity: 30, recurrence: fortnightly, until: firstLoad + 42 * MINUTES_PER_DAY },
  ];
  supply({ name: 'Facing bricks', unit: 'pallets', rate: 420, deliveries }, BRICKS);
  supply({ name: 'Concrete', unit: 'm³', rate: 135 }, CONCRETE);
}

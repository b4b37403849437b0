import { expect, test } from '../../harness/fixtures';
import { applyEdits } from '../../operations/trial';
import { carry, drag } from '../../pages/box';
import { ProjectPage } from '../../pages/project-page';
import { planOf } from '../plans';

const DAY = 30;
const SHED = planOf(['Dig,1,2d,2027-01-04,', 'Pour,1,3d,,1', 'Paint,1,2d,2027-01-05,']);
const SHIFTS = [
  { from: 480, to: 720 },
  { from: 780, to: 1020 },
];
const SIX_DAYS = {
  createCalendar: { tempId: 'six', calendar: { name: 'Six days', week: [...Array(6).fill(SHIFTS), []] } },
};

async function openShed(page, longpole, edits = []) {
  const id = await longpole.import('shed.csv', SHED);
  if (edits.length > 0)
    expect(await applyEdits(longpole, id, edits)).toMatchObject({ __typename: 'EditApplied' });
  const project = await ProjectPage.open(page, id, `time=2027-01-02T00:00,${DAY}`);
  await expect(project.timeline.timeOff).not.toHaveCount(0);
  const query =
    'query($id: ID!, $task: ID!) { project(id: $id) { task(id: $task) { start finish constraintType } } }';
  const stored = async (task) => (await longpole.graphql(query, { id, task })).project.task;
  return { project, timeline: project.timeline, stored };
}

for (const [whose, edits] of Object.entries({
  'its own': [SIX_DAYS, { updateTask: { id: 3, changes: { calendarId: 'six' } } }],
  'its resource’s': [
    SIX_DAYS,
    { createResource: { resource: { name: 'Ann', calendarId: 'six' } } },
    { updateTask: { id: 3, changes: { resources: 'Ann' } } },
  ],
})) {
  test(`a task is dragged onto a Saturday that ${whose} calendar works`, async ({ page, longpole }) => {
    const { timeline, stored } = await openShed(page, longpole, edits);
    await carry(page, timeline.bar('Paint'), 4 * DAY, 0);
    await expect(timeline.tooltip).toContainText('Sat 9 Jan 2027, 08:00 – Mon 11 Jan 2027, 17:00');
    await page.mouse.up();
    await expect
      .poll(() => stored(3))
      .toMatchObject({ start: '2027-01-09T08:00', finish: '2027-01-11T17:00' });

    await carry(page, await timeline.grip('Paint', 'finish'), 5 * DAY, 0);
    await expect(timeline.tooltip).toContainText('– Sat 16 Jan 2027, 17:00');
    await page.mouse.up();
    await expect.poll(() => stored(3)).toMatchObject({ finish: '2027-01-16T17:00' });
  });
}

test('a bar that its links hold shows so, and stores nothing', async ({ page, longpole }) => {
  const { project, timeline, stored } = await openShed(page, longpole);
  const before = await stored(2);
  for (const handle of [async () => timeline.bar('Pour'), () => timeline.grip('Pour', 'start')]) {
    await carry(page, await handle(), -2 * DAY, 0);
    await expect(timeline.tooltip).toContainText('Its links hold it where it is');
    await expect(timeline.tooltip).toContainText('Wed 6 Jan 2027, 08:00 – Fri 8 Jan 2027, 17:00');
    await page.mouse.up();
  }
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();

  // A drop may come before its forecast.
  await drag(page, await timeline.grip('Pour', 'start'), -2 * DAY, 0);
  await project.settled();
  expect(await stored(2)).toEqual(before);
});

test('a left end stops where links allow, and the right end stays', async ({ page, longpole }) => {
  const { timeline, stored } = await openShed(page, longpole, [
    { updateTask: { id: 2, changes: { start: '2027-01-11T08:00' } } },
  ]);
  await carry(page, await timeline.grip('Pour', 'start'), -7 * DAY, 0);
  await expect(timeline.tooltip).toContainText('Wed 6 Jan 2027, 08:00 – Wed 13 Jan 2027, 17:00');
  await page.mouse.up();
  await expect.poll(() => stored(2)).toMatchObject({ start: '2027-01-06T08:00', finish: '2027-01-13T17:00' });
});

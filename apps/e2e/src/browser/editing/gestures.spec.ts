import type { Page } from '@playwright/test';
import { expect, test } from '../../harness/fixtures';
import type { Longpole } from '../../harness/longpole';
import { boxOf, carry, drag } from '../../pages/box';
import { ProjectPage } from '../../pages/project-page';
import { changeTask, editTask, planOf } from '../plans';

const DAY = 30;
const ROW = 28;
const SHED = planOf([
  'Base,1,,,',
  'Dig,2,3d,2027-01-04,',
  'Pour,2,2d,,2',
  'Frame,1,4d,,3',
  'Paint,1,2d,2027-01-05,',
]);

async function openShed(page: Page, longpole: Longpole, query = '') {
  const id = await longpole.import('shed.csv', SHED);
  return { id, project: await ProjectPage.open(page, id, `time=2027-01-02T00:00,${DAY}&${query}`) };
}

async function expectDates(project: ProjectPage, name: string, start: number, finish: number) {
  await expect(project.grid.row(name)).toContainText(
    new RegExp(`\\s${start} Jan 2027\\s+${finish} Jan 2027`),
  );
  await project.settled();
}

test('a bar is moved, resized and given progress, and only the drop is saved', async ({ page, longpole }) => {
  const { project } = await openShed(page, longpole);
  const { grid, timeline } = project;
  await expect(timeline.timeOff).not.toHaveCount(0);
  await carry(page, timeline.bar('Dig'), 5 * DAY, 0);
  await expect(timeline.tooltip).toContainText('Mon 11 Jan 2027, 08:00 – Wed 13 Jan 2027, 17:00');
  await expect(timeline.tooltip).toContainText('The project finishes 7 days later, on 21 Jan 2027');
  await project.keys('Escape');
  await page.mouse.up();
  await expect(timeline.tooltip).toHaveCount(0);
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();

  await drag(page, timeline.bar('Dig'), DAY, 0);
  await expectDates(project, 'Pour', 8, 11);
  await drag(page, await timeline.grip('Dig', 'finish'), 4 * DAY, 0);
  await expectDates(project, 'Dig', 5, 11);
  await drag(page, await timeline.grip('Dig', 'start'), DAY, 0);
  await expectDates(project, 'Dig', 6, 11);
  await expect(grid.cell('Dig', 'duration')).toHaveText('4d');
  await drag(page, timeline.bar('Base').locator('.piece'), 5 * DAY, -2);
  await expectDates(project, 'Pour', 15, 18);
  await drag(page, await timeline.grip('Paint', 'progress'), DAY, 0);
  await expect(grid.cell('Paint', 'percentComplete')).toHaveText('50%');
});

test('a bar that the server refuses, or that cannot reach it, returns with a message', async ({
  page,
  longpole,
}) => {
  const { id, project } = await openShed(page, longpole);
  const { grid, timeline } = project;
  await changeTask(longpole, id, 2, { percentComplete: 10 });
  await expect(grid.cell('Dig', 'percentComplete')).toHaveText('10%');
  const dig = await boxOf(timeline.bar('Dig'));
  const paint = await boxOf(timeline.bar('Paint'));
  await drag(page, timeline.bar('Dig'), DAY, 0);
  await expect(project.notice).toContainText('has started');
  await expect.poll(() => boxOf(timeline.bar('Dig'))).toEqual(dig);

  let fail = () => {};
  const held = new Promise<void>((resolve) => (fail = resolve));
  await page.route('**/graphql', (route) => held.then(() => route.abort()));
  await drag(page, timeline.bar('Paint'), DAY, 0);
  await expect.poll(async () => (await boxOf(timeline.bar('Paint'))).x).toBe(paint.x + DAY);
  fail();
  await expect(page.getByRole('region', { name: 'Changes to look at' })).toContainText(
    /Drag of “Paint”.*cannot be reached/,
  );
  await expect.poll(() => boxOf(timeline.bar('Paint'))).toEqual(paint);
});

test('a bar is drawn for an unscheduled task, split, and its parts moved and joined', async ({
  page,
  longpole,
}) => {
  const { id, project } = await openShed(page, longpole);
  const { grid, timeline } = project;
  await editTask(longpole, id, 1, () => ({ createTask: { task: { name: 'Fence', manual: true } } }));
  const { y } = await boxOf(grid.row('Fence'));
  const { x } = await boxOf(timeline.bar('Dig'));
  await page.mouse.move(x, y + ROW / 2);
  await page.mouse.down();
  await page.mouse.move(x + 3 * DAY, y + ROW / 2, { steps: 3 });
  await page.mouse.up();
  await expectDates(project, 'Fence', 4, 6);

  const pieces = timeline.bar('Frame').locator('.piece');
  await page.keyboard.down('Alt');
  await drag(page, pieces, DAY, 0);
  await page.keyboard.up('Alt');
  await expectDates(project, 'Frame', 11, 15);
  await drag(page, pieces.last(), 4 * DAY, 0);
  await expectDates(project, 'Frame', 11, 19);
  await drag(page, pieces.last(), -6 * DAY, 0);
  await expectDates(project, 'Frame', 11, 14);
  await expect(pieces).toHaveCount(1);
  await pieces.click({ button: 'right' });
  await project.choose('Split here');
  await expect(pieces).toHaveCount(2);
});

test('a link is dragged past forbidden rows, edited and deleted', async ({ page, longpole }) => {
  const { project } = await openShed(page, longpole);
  const { grid, timeline } = project;
  await carry(page, await timeline.grip('Frame', 'link-finish'), -9 * DAY, -2 * ROW);
  await expect(timeline.element.locator('.banned .label')).toHaveText(['Base', 'Dig', 'Pour']);
  const paint = await boxOf(timeline.bar('Paint'));
  await page.mouse.move(paint.x + 5, paint.y - 3 * ROW);
  await expect(timeline.tooltip).toContainText('that would make a loop');
  await page.mouse.move(paint.right - 3, paint.y + 5);
  await page.mouse.up();
  await expect(grid.cell('Paint', 'predecessors')).toHaveText('4FF');
  await project.settled();

  const onLink = async () => {
    const { right, y } = await boxOf(timeline.bar('Frame'));
    return [right + 6, y + 21] as const;
  };
  await page.mouse.dblclick(...(await onLink()));
  await project.submit('Save', { Lag: '1d' });
  await expect(grid.cell('Paint', 'predecessors')).toHaveText('4FF+1d');
  const { right, y } = await boxOf(timeline.bar('Paint'));
  await page.mouse.click(right + 7, y - 7, { button: 'right' });
  await project.choose('Delete the link');
  await expect(grid.cell('Paint', 'predecessors')).toHaveText('');
});

test('a deadline, a constraint, a flag and a marker are added and dragged', async ({ page, longpole }) => {
  const { project } = await openShed(page, longpole);
  const { timeline } = project;
  const { x, y } = await boxOf(timeline.bar('Paint'));
  const addAndDrag = async (
    item: string,
    grip: string,
    day: number,
    before: string,
    after: string,
    name?: string,
  ) => {
    await page.mouse.click(x + (day - 5) * DAY, y + 7, { button: 'right' });
    await project.choose(item);
    if (name) await project.submit('Add', { Name: name });
    const mark = timeline.element.locator(`[data-grip=${grip}]`);
    await expect(mark).toHaveAttribute('title', new RegExp(before));
    await project.settled();
    await drag(page, mark, DAY, 0);
    await expect(mark).toHaveAttribute('title', new RegExp(after));
    await project.settled();
  };
  await addAndDrag('Set the deadline here', 'deadline', 20, '19 Jan 2027, 17:00', '20 Jan');
  await addAndDrag('Start no earlier than here', 'constraint', 12, '12 Jan 2027, 08:00', '13 Jan');
  await expectDates(project, 'Paint', 13, 14);
  await addAndDrag('Add a flag here…', 'flag', 4, '4 Jan', '5 Jan', 'Order');
  await addAndDrag('Add a marker here…', 'marker', 18, '18 Jan', '19 Jan', 'Audit');

  await timeline.element.getByText('Audit').dblclick();
  await project.dialog.getByRole('combobox', { name: 'Repeats' }).selectOption('Every week');
  await project.submit('Save', { Date: '4 Jan 2027', Ends: '5 Jan 2027', 'Repeats until': '19 Jan 2027' });
  await expect(timeline.element.locator('.marker.range')).toHaveCount(3);
});

test('a drag scrolls at the edge, and one across the header zooms', async ({ page, longpole }) => {
  const { project } = await openShed(page, longpole);
  const { timeline } = project;
  const bar = await boxOf(timeline.bar('Paint'));
  const pane = await boxOf(timeline.element);
  await carry(page, timeline.bar('Paint'), pane.right - bar.x - DAY, 0);
  await expect(timeline.tooltip).toContainText(/(Feb|Mar|Apr) 2027/);
  await project.keys('Escape');
  await page.mouse.up();
  await project.press('Fit to project');
  await drag(page, timeline.lowerTicks.getByText('Tue 5'), 64, 0);
  await expect(timeline.upperTicks).toHaveText(['Tue 5 Jan 2027', 'Wed 6 Jan 2027']);
});

test.describe('by touch', () => {
  test.use({ hasTouch: true });

  test('a finger moves a bar', async ({ page, longpole }) => {
    const { project } = await openShed(page, longpole);
    const { x, y } = await boxOf(project.timeline.bar('Paint'));
    await page.touchscreen.tap(x + DAY, y + 7);
    const screen = await page.context().newCDPSession(page);
    await screen.send('Input.dispatchTouchEvent', {
      type: 'touchStart',
      touchPoints: [{ x: x + DAY, y: y + 7 }],
    });
    for (const days of [2, 3])
      await screen.send('Input.dispatchTouchEvent', {
        type: 'touchMove',
        touchPoints: [{ x: x + days * DAY, y: y + 7 }],
      });
    await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expectDates(project, 'Paint', 7, 8);
  });
});

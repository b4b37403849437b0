import { expect, test } from '../../harness/fixtures';
import { ProjectPage } from '../../pages/project-page';
import { planOf, SHIP, SHIP_NAMES, times } from '../plans';

test('a plan of 50 tasks is typed into an empty project while the server has answered nothing', async ({
  page,
  longpole,
}) => {
  const { createProject } = await longpole.graphql<{ createProject: { id: string } }>(
    'mutation { createProject(name: "House", start: "2027-01-04T08:00") { id } }',
  );
  const project = new ProjectPage(page);
  const { grid } = project;
  await page.setViewportSize({ width: 1440, height: 1700 });
  await page.goto(`/projects/${createProject.id}`);
  await expect(grid.element).toBeFocused();
  let answer = () => {};
  const held = new Promise<void>((resolve) => (answer = resolve));
  await page.route('**/graphql', (route) => held.then(() => route.continue()));

  const expected: string[] = [];
  for (let phase = 1; phase <= 5; phase++) {
    // From the third phase on, answers and reloads come in between the keystrokes.
    if (phase === 3) answer();
    if (phase > 1) await project.keys('Alt+Shift+ArrowLeft');
    await project.keys(`P${phase}`, 'Enter', 'Alt+Shift+ArrowRight');
    for (let step = 1; step <= 9; step++) await project.keys(`T${phase}${step}`, 'Tab', `${step}d`, 'Enter');
    expected.push(`P${phase}`, ...times(9, (step) => `.T${phase}${step}`));
  }
  await project.keys('Escape', 'Control+a', 'Control+F2');
  await expect(grid.cell('T59', 'finish')).toHaveText('12 Nov 2027');
  await page.reload();
  await expect.poll(() => grid.outline()).toEqual(expected);
  await expect(grid.cell('P3', 'duration')).toHaveText('45d');
});

test('cells take what a planner types, and refuse the rest in place', async ({ page, longpole }) => {
  const id = await longpole.import('ship.csv', SHIP);
  const project = await ProjectPage.open(
    page,
    id,
    'columns=number,duration,start,predecessors,resource,manual&split=950',
  );
  const { grid } = project;
  await grid.click('Lift engine');
  await project.keys('ArrowRight', 'a while', 'Enter');
  await expect(grid.message).toHaveText(/“a while” is not a duration/);
  await expect(grid.editor).toHaveValue('a while');
  await project.keys('Control+a', '2w', 'Tab', '31 Feb', 'Tab');
  await expect(grid.message).toHaveText(/“31 Feb” is not a date/);
  await project.keys('Escape', 'Tab', '2FS+2d, 3SS', 'Tab', 'Crane[50%]', 'Tab');
  // At half a crane, the same work takes twice as long.
  await expect(grid.row('Lift engine')).toContainText(/4w\s+13 Jan 2027\s+2FS\+2d, 3SS\s+Crane\[50%\]/);
  await project.keys('F2', 'y', 'Enter');
  await expect(grid.cell('Lift engine', 'manual')).toHaveText('Yes');

  await grid.cell('Lay keel', 'predecessors').click();
  await project.keys('12', 'Enter');
  await expect(grid.message).toContainText(/Lay keel.*Launch/);
  await expect(grid.cell('Lay keel', 'predecessors')).toHaveText('12');
  await project.keys('ArrowUp', 'F2');
  await expect(grid.editor).toHaveValue('12');
  await project.keys('Escape');
  await expect(grid.cell('Lay keel', 'predecessors')).toHaveText('');

  await project.keys('ArrowRight', 'Delete', 'Home', 'ArrowRight', 'F2', ' plates', 'Enter');
  await project.settled();
  await expect(grid.cell('Lay keel plates', 'resource')).toHaveText('');
});

test('tasks are inserted, indented, moved, duplicated and deleted by key', async ({ page, longpole }) => {
  const project = await ProjectPage.open(
    page,
    await longpole.import('abc.csv', planOf(['A,1,1d,2027-01-04,', 'B,1,1d,,1'])),
  );
  const { grid } = project;
  const expectOutline = async (text: string) => {
    await project.settled();
    await expect.poll(async () => (await grid.outline()).join(' ')).toBe(text);
  };
  await grid.click('B');
  await project.keys('Insert', 'Up', 'Tab', 'Control+Shift+Enter', 'Kid', 'Control+Enter', 'Twin', 'Enter');
  await expectOutline('A Up .Kid .Twin B');
  await project.keys('Alt+Shift+ArrowRight', 'Alt+Shift+ArrowUp');
  await expectOutline('A Up .Kid .B .Twin');
  await project.keys('Control+m');
  await expect(grid.cell('B', 'duration')).toHaveText('0d');

  await grid.click('Kid');
  await project.keys('Shift+ArrowDown', 'Control+F2', 'ArrowUp', 'ArrowUp', 'Control+Shift+d');
  await expectOutline('A Up .Kid .B .Twin Up .Kid .B .Twin');
  await expect(grid.column('predecessors')).toHaveText(['', '', '', '1, 3', '', '', '', '7', '']);
  await expect(grid.rows.nth(5)).toHaveAttribute('aria-selected', 'true');
  await project.keys('ArrowDown', 'Control+Shift+ArrowDown', 'Delete');
  await expectOutline('A Up .Kid .B .Twin Up');
  await expect(grid.rows.last()).toHaveAttribute('data-kind', 'task');
});

test('a deleted summary comes back whole, even after a reload, and the history says so', async ({
  page,
  longpole,
}) => {
  const project = await ProjectPage.open(page, await longpole.import('ship.csv', SHIP));
  const { grid } = project;
  await grid.click('Machinery');
  await expect(page).toHaveURL(/task=/);
  const before = await grid.rows.allTextContents();
  const address = page.url();
  await project.keys('Delete');
  await expect(project.notice).toContainText('Deleted');
  await page.reload();
  await expect(grid.names).toHaveText(['Hull', 'Lay keel', 'Plate hull', 'Launch']);
  await project.press('Undo');
  await expect(grid.rows).toHaveText(before);
  await page.goto(`${address}&panel=history`);
  await expect(grid.selectedNames).toHaveText(['Machinery']);
  await expect(project.panel.getByRole('listitem')).toHaveText([
    /^Undid: Removed 8 tasks\s*local/,
    /^Removed 8 tasks/,
  ]);
  await project.keys('Control+y');
  await expect(grid.names).toHaveCount(4);
});

test('under a filter, a renamed task stays, and a deletion spares what is hidden', async ({
  page,
  longpole,
}) => {
  const project = await ProjectPage.open(page, await longpole.import('ship.csv', SHIP), 'q=keel');
  const { grid } = project;
  await grid.click('Lay keel');
  await project.keys('Lay spine', 'Tab', '6d', 'Tab');
  await expect(grid.cell('Lay spine', 'finish')).toHaveText('11 Jan 2027');
  await project.keys('Control+Delete');
  await project.press('Show all tasks');
  await expect(grid.names).toHaveText(SHIP_NAMES.filter((name) => name !== 'Lay keel'));
  await expect(grid.row('Hull')).toHaveAttribute('data-kind', 'summary');
});

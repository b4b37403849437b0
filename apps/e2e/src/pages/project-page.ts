import { expect, type Locator, type Page } from '@playwright/test';
import { TaskGrid } from './task-grid';
import { Timeline } from './timeline';

const KEY = /^((Control|Alt|Shift)\+|(Enter|Tab|Escape|Delete|Insert|Space|Home|End|F\d|Arrow\w+)$)/;

export class ProjectPage {
  readonly grid: TaskGrid;
  readonly timeline: Timeline;
  readonly searchBox: Locator;
  readonly statusBar: Locator;
  readonly panel: Locator;
  readonly dialog: Locator;
  readonly notice: Locator;

  constructor(private readonly page: Page) {
    this.grid = new TaskGrid(page);
    this.timeline = new Timeline(page);
    this.searchBox = page.getByRole('searchbox');
    this.statusBar = page.locator('lp-status-bar');
    this.panel = page.getByRole('region', { name: 'Side panel' });
    this.notice = page.locator('.toast');
    this.dialog = page.getByRole('dialog');
  }

  static async open(page: Page, projectId: string, query = '') {
    const project = new ProjectPage(page);
    await page.goto(`/projects/${projectId}?${query}`);
    await expect(project.grid.names.first()).toBeVisible();
    return project;
  }

  async press(button: string) {
    await this.page.getByRole('button', { name: button, exact: true }).click();
  }

  /** Presses what names a key, such as `Tab` or `Control+z`, and types anything else, with no pause. */
  async keys(...strokes: string[]) {
    const { keyboard } = this.page;
    for (const stroke of strokes) await (KEY.test(stroke) ? keyboard.press(stroke) : keyboard.type(stroke));
  }

  async choose(item: string) {
    await this.page.getByRole('menuitem', { name: item, exact: true }).click();
  }

  /** Until every edit is saved, and the rows are the server's. */
  async settled() {
    await expect(this.page.locator('.saving, .workspace > .activity')).toHaveCount(0);
  }

  /** Picks a command from a menu of the toolbar. */
  async command(menu: string, command: string) {
    await this.press(menu);
    await this.press(command);
  }

  /** Clicks check boxes, switches or radio buttons in a menu of the toolbar. */
  async tick(menu: string, ...options: string[]) {
    await this.press(menu);
    for (const option of options) await this.dialog.getByLabel(option, { exact: true }).click();
    await this.page.keyboard.press('Escape');
  }

  async goTo(numberOrName: string) {
    await this.press('Go to task');
    await this.dialog.getByRole('combobox').fill(numberOrName);
    await this.page.keyboard.press('Enter');
    await expect(this.grid.element).toBeFocused();
  }

  /** Fills in the open form, and submits it. */
  async submit(action: string, fields: Record<string, string> = {}) {
    for (const [label, value] of Object.entries(fields))
      await this.dialog.getByRole('textbox', { name: label }).fill(value);
    await this.dialog.getByRole('button', { name: action, exact: true }).click();
  }
}

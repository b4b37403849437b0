import type { Locator, Page } from '@playwright/test';

export class TaskGrid {
  readonly element: Locator;
  readonly rows: Locator;
  /** The names of the rows drawn, from the top. */
  readonly names: Locator;
  readonly selectedNames: Locator;
  readonly editor: Locator;
  readonly message: Locator;

  constructor(private readonly page: Page) {
    this.element = page.getByRole('treegrid');
    this.rows = this.element.locator('lp-grid-row');
    this.names = this.rows.locator('.name');
    this.editor = this.element.locator('lp-editor-box').locator('input, select').first();
    this.message = this.element.getByRole('alert');
    this.selectedNames = this.element.locator('[aria-selected=true] .name');
  }

  row(name: string) {
    return this.rows.filter({ has: this.page.getByTitle(name, { exact: true }) });
  }

  cell(name: string, column: string) {
    return this.row(name).locator(`[data-column=${column}]`);
  }

  column(id: string) {
    return this.rows.locator(`[data-column=${id}]`);
  }

  /** The names, each after a dot for every level below the top. */
  outline() {
    return this.rows.evaluateAll((rows) =>
      rows.map((row) => '.'.repeat(Number(row.ariaLevel) - 1) + row.querySelector('.name')?.textContent),
    );
  }

  header(label: string) {
    return this.element.getByRole('columnheader', { name: label, exact: true });
  }

  filter(fieldLabel: string) {
    return this.element.getByLabel(`${fieldLabel} filter`, { exact: true });
  }

  async click(name: string, ...modifiers: ('Shift' | 'Control')[]) {
    await this.row(name).locator('.name').click({ modifiers });
  }

  async toggle(name: string) {
    await this.row(name).getByRole('button').click();
  }
}

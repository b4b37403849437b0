import type { Locator, Page } from '@playwright/test';

export class Timeline {
  readonly element: Locator;
  readonly upperTicks: Locator;
  readonly lowerTicks: Locator;
  readonly links: Locator;
  readonly timeOff: Locator;
  readonly litLabels: Locator;
  readonly tooltip: Locator;

  constructor(private readonly page: Page) {
    this.element = page.locator('lp-timeline');
    this.upperTicks = this.element.locator('.upper .tick');
    this.lowerTicks = this.element.locator('.lower .tick');
    this.links = this.element.locator('path[data-links]');
    this.timeOff = this.element.locator('.time-off');
    this.tooltip = this.element.locator('.tooltip');
    this.litLabels = this.element.locator('.row.lit .label');
  }

  /** All that is drawn for a task. */
  drawing(name: string) {
    return this.element
      .locator('lp-row-bar')
      .filter({ has: this.page.getByTitle(new RegExp(`^${name}\\n`)) });
  }

  /** One of the handles that a bar shows while it is pointed at. */
  async grip(name: string, grip: string) {
    await this.drawing(name).hover({ position: { x: 30, y: 2 } });
    return this.drawing(name).locator(`[data-grip=${grip}]`).last();
  }

  bar(name: string) {
    return this.drawing(name).locator('.bar');
  }

  linkCount(look = '*') {
    return this.links
      .and(this.element.locator(look))
      .evaluateAll((paths) => paths.reduce((sum, path) => sum + Number(path.dataset.links), 0));
  }
}

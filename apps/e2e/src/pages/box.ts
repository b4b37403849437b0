import type { Locator, Page } from '@playwright/test';

export async function boxOf(locator: Locator) {
  const box = await locator.boundingBox();
  if (!box) throw new Error(`${locator} is not on the screen.`);
  return { ...box, right: box.x + box.width, bottom: box.y + box.height };
}

/** Takes an element by its middle and carries it, without letting go. */
export async function carry(page: Page, locator: Locator, dx: number, dy: number) {
  const { x, y, width, height } = await boxOf(locator);
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 6 });
}

export async function drag(page: Page, locator: Locator, dx: number, dy: number) {
  await carry(page, locator, dx, dy);
  await page.mouse.up();
}

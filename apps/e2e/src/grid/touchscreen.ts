import type { CDPSession, Locator, Page } from '@playwright/test';
import { boxOf } from '../pages/box';

interface Point {
  x: number;
  y: number;
}

const STEPS = 5;

/**
 * Fingers on Chromium's touch screen. Each touch carries its own time, so a busy machine does not slow a
 * swipe.
 */
export class Touchscreen {
  private seconds = Date.now() / 1000;

  private constructor(private readonly session: CDPSession) {}

  static async of(page: Page) {
    return new Touchscreen(await page.context().newCDPSession(page));
  }

  press(...points: Point[]) {
    return this.send('touchStart', points, 1000);
  }

  lift(afterMs = 10) {
    return this.send('touchEnd', [], afterMs);
  }

  async tap(point: Point, times = 1) {
    for (let tap = 0; tap < times; tap++) {
      await this.send('touchStart', [point], tap === 0 ? 1000 : 100);
      await this.lift();
    }
  }

  /** Each finger goes from a point by a distance. They rest before they lift, unless it is a flick. */
  async swipe(fingers: (Point & { dx: number; dy: number })[], { flick = false } = {}) {
    const at = (share: number) =>
      fingers.map(({ x, y, dx, dy }) => ({ x: x + dx * share, y: y + dy * share }));
    // Sent together, lest the wait for an answer make it a long press.
    const moves = Array.from({ length: STEPS }, (_, step) => at((step + 1) / STEPS));
    await Promise.all([this.press(...at(0)), ...moves.map((points) => this.send('touchMove', points, 16))]);
    await this.lift(flick ? 10 : 400);
  }

  private send(type: 'touchStart' | 'touchMove' | 'touchEnd', points: Point[], afterMs: number) {
    const touchPoints = points.map((point, id) => ({ ...point, id }));
    return this.session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints,
      timestamp: (this.seconds += afterMs / 1000),
    });
  }
}

export async function middleOf(locator: Locator): Promise<Point> {
  const { x, y, width, height } = await boxOf(locator);
  return { x: x + width / 2, y: y + height / 2 };
}

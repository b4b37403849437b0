import { Injectable, signal } from '@angular/core';
import { RequestError } from '@longpole/client';

const SHOWN_FOR_MS = 5000;

/** A line at the foot of the screen that goes away by itself. */
@Injectable({ providedIn: 'root' })
export class Notices {
  private readonly text = signal<string | null>(null);
  private timer?: ReturnType<typeof setTimeout>;

  readonly current = this.text.asReadonly();

  show(text: string): void {
    clearTimeout(this.timer);
    this.text.set(text);
    this.timer = setTimeout(() => this.text.set(null), SHOWN_FOR_MS);
  }

  /** Runs an action, and says why if it fails. */
  async attempt(action: () => Promise<unknown>): Promise<void> {
    await this.succeeds(action);
  }

  /** As `attempt`, for a caller that has something to put back if it fails. */
  async succeeds(action: () => Promise<unknown>): Promise<boolean> {
    try {
      await action();
      return true;
    } catch (error) {
      this.show(RequestError.from(error).message);
      return false;
    }
  }
}

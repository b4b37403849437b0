import { Injectable, signal } from '@angular/core';
import { RequestError } from '@longpole/client';

const SHOWN_FOR_MS = 5000;

/** A line at the foot of the screen that goes away by itself. */
@Injectable({ providedIn: 'root' })
export class Notices {
  private readonly notice = signal<{ text: string; isFailure: boolean } | null>(null);
  private timer?: ReturnType<typeof setTimeout>;

  readonly current = this.notice.asReadonly();

  show(text: string, isFailure = false): void {
    clearTimeout(this.timer);
    this.notice.set({ text, isFailure });
    this.timer = setTimeout(() => this.notice.set(null), SHOWN_FOR_MS);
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
      this.show(RequestError.from(error).message, true);
      return false;
    }
  }
}

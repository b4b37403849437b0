import { signal } from '@angular/core';
import { RequestError } from '@longpole/client';

/** The state of a form or a list whose changes the server may refuse. */
export class Submission {
  readonly isBusy = signal(false);
  readonly refusal = signal('');

  /** `after` runs whatever the outcome, to show things as they now are. */
  constructor(private readonly after?: () => void) {}

  /** False if it was refused. */
  async attempt(action: () => Promise<unknown>): Promise<boolean> {
    this.isBusy.set(true);
    this.refusal.set('');
    try {
      await action();
      return true;
    } catch (error) {
      this.refusal.set(RequestError.from(error).message);
      return false;
    } finally {
      this.isBusy.set(false);
      this.after?.();
    }
  }

  /** A refused form keeps what was typed. */
  async submit(event: Event, action: (values: Record<string, string>) => Promise<unknown>): Promise<void> {
    event.preventDefault();
    const form = event.target as HTMLFormElement;
    const values: Record<string, string> = {};
    new FormData(form).forEach((value, name) => (values[name] = String(value)));
    if (await this.attempt(() => action(values))) form.reset();
  }
}

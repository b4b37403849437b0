import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  type ElementRef,
  inject,
  viewChild,
} from '@angular/core';
import { AccountApi } from '@longpole/client';
import { Submission } from '../saving/submission';
import { nextPageFor } from './next-page';

@Component({
  selector: 'lp-sign-in-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <main>
      <form class="dialog" (submit)="signIn($event)">
        <h1><img src="icon.svg" alt="" width="28" height="28" />Sign in to Longpole</h1>
        <label class="field">
          <span>Name</span>
          <input
            #name
            name="name"
            required
            autocomplete="username"
            autocapitalize="none"
            spellcheck="false"
          />
        </label>
        <label class="field">
          <span>Password</span>
          <input name="password" type="password" required autocomplete="current-password" />
        </label>
        @if (form.message()) {
          <p class="alert" role="alert">{{ form.message() }}</p>
        }
        <button type="submit" class="button primary" [disabled]="form.isBusy()">Sign in</button>
        <p class="muted">An administrator can give you an account, or a new password.</p>
      </form>
    </main>
  `,
  styles: `
    main {
      display: grid;
      place-items: center;
      min-height: 100vh;
      padding-bottom: 12vh;
      background: var(--lp-header);
    }
    form {
      --width: 360px;
      padding: 28px;
    }
    h1 {
      display: flex;
      gap: 10px;
      align-items: center;
      margin-bottom: 6px;
      font-size: 18px;
      letter-spacing: -0.01em;
    }
    input,
    .button {
      height: 34px;
    }
    .button {
      justify-content: center;
      margin-top: 4px;
    }
    .muted {
      font-size: 12px;
    }
  `,
})
export class SignInPage {
  private readonly api = inject(AccountApi);
  private readonly name = viewChild.required<ElementRef<HTMLInputElement>>('name');
  protected readonly form = new Submission(() => 'Sign in', { isChanged: () => false });

  constructor() {
    afterNextRender(() => this.name().nativeElement.focus());
  }

  protected signIn(event: Event): void {
    void this.form.submit(event, ({ name, password }) =>
      this.api.signIn(name, password).then(() => location.assign(nextPageFor(name))),
    );
  }
}

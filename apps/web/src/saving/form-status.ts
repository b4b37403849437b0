import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  effect,
  ElementRef,
  inject,
  input,
} from '@angular/core';
import { STATE_NAMES } from './edit-words';
import type { Submission } from './submission';
import type { Control } from './typed-text';

/** Ties the form that it stands in to a submission, and shows the submission's state. */
@Component({
  selector: 'lp-form-status',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[hidden]': '!of().message()' },
  template: `
    @let edit = of().edit();
    @if (of().message(); as message) {
      @if (edit && edit.state !== 'refused') {
        <p class="pending" role="status">
          <b>{{ stateNames[edit.state] }}.</b> {{ message }}
        </p>
      } @else {
        <p class="alert" role="alert">{{ message }}</p>
      }
    }
  `,
  styles: ':host(:not([hidden])) { display: block; flex-basis: 100%; }',
})
export class FormStatus {
  readonly of = input.required<Submission>();

  protected readonly stateNames = STATE_NAMES;

  constructor() {
    const host: HTMLElement = inject(ElementRef).nativeElement;
    afterNextRender(() => {
      const form = host.closest('form');
      form?.addEventListener('input', ({ target }) => this.of().record(target as Control));
      // What was typed into a form that is being saved would go when the form does.
      form?.addEventListener('beforeinput', (event) => {
        if (this.of().isBusy()) event.preventDefault();
      });
    });
    effect(() => {
      const isBusy = this.of().isBusy();
      host.closest('form')?.classList.toggle('busy', isBusy);
    });
  }
}

import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { OUTBOX, provideLongpole, RequestError } from '@longpole/client';
import { FormStatus } from './form-status';
import { Submission } from './submission';

@Component({
  imports: [FormStatus],
  template: '<form><label>Name <input /></label><lp-form-status [of]="submission" /></form>',
})
class Host {
  readonly submission = new Submission(() => 'New calendar', { mayOverwrite: true });
}

function render() {
  TestBed.configureTestingModule({ providers: [provideLongpole()] });
  const outbox = TestBed.inject(OUTBOX);
  const fixture = TestBed.createComponent(Host);
  const form = fixture.nativeElement.querySelector('form');
  const type = (text) => {
    const box = form.querySelector('input');
    box.value = text;
    box.dispatchEvent(new Event('input', { bubbles: true }));
  };
  const alert = () => {
    TestBed.tick();
    return form.querySelector('[role=alert]')?.textContent;
  };
  TestBed.tick();
  return { outbox, fixture, form, type, alert, submission: fixture.componentInstance.submission };
}

describe('a form with a status', () => {
  it('says why it was refused, until it is saved', async () => {
    const { submission, alert } = render();
    await submission.run(() => Promise.reject(new RequestError('The name is taken.', 'InvalidEdit')));
    expect(alert()).toBe('The name is taken.');
    await submission.run(() => Promise.resolve());
    expect(alert()).toBeUndefined();
  });

  it('takes neither a second press nor typing while it is being saved', async () => {
    const { submission, form } = render();
    const takesTyping = () => form.dispatchEvent(new Event('beforeinput', { cancelable: true }));
    const action = jest.fn().mockResolvedValue(undefined);
    const presses = [submission.run(action), submission.run(action)];
    expect(takesTyping()).toBe(false);
    expect(await Promise.all(presses)).toEqual([true, false]);
    expect(action).toHaveBeenCalledTimes(1);
    expect(takesTyping()).toBe(true);
  });

  it('overwrites another’s change only after it has told of the conflict', async () => {
    const { submission, alert } = render();
    const action = jest.fn().mockRejectedValueOnce(new RequestError('Ann changed it.', 'EditConflict'));
    await submission.run(action);
    expect(alert()).toBe('Ann changed it. Send this again to replace their change with yours.');
    await submission.run(action);
    expect(action.mock.calls.map(([origin]) => origin.overwrites)).toEqual([false, true]);
  });

  it('leaves what was typed with the outbox if it goes unsaved', () => {
    const { outbox, fixture, type } = render();
    type('Nights');
    fixture.destroy();
    expect(outbox.edits()).toMatchObject([
      { label: 'New calendar', typed: [{ label: 'Name', text: 'Nights' }] },
    ]);
  });

  it('leaves nothing behind once it is cancelled', () => {
    const { outbox, fixture, submission, type } = render();
    type('Nights');
    submission.cancel();
    fixture.destroy();
    expect(outbox.edits()).toEqual([]);
  });
});

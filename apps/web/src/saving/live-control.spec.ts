import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { OUTBOX, provideLongpole, RequestError } from '@longpole/client';
import { LiveControl } from './live-control';
import { OpenEditors } from './open-editors';

@Component({ imports: [LiveControl], template: '<input aria-label="Notes" [lpLive]="value()" />' })
class Host {
  readonly save = jest.fn().mockResolvedValue({ revision: 5 });
  readonly value = signal({ place: ['notes'], label: 'Notes', text: 'old', revision: 1, save: this.save });
}

function render() {
  TestBed.configureTestingModule({ providers: [provideLongpole()] });
  const outbox = TestBed.inject(OUTBOX);
  const fixture = TestBed.createComponent(Host);
  const { save, value } = fixture.componentInstance;
  const box = fixture.nativeElement.querySelector('input');
  const fire = async (event) => {
    box.dispatchEvent(event);
    await new Promise((resolve) => setTimeout(resolve));
    TestBed.tick();
  };
  TestBed.tick();
  return {
    outbox,
    box,
    save,
    fixture,
    type: (text) => {
      box.value = text;
      return fire(new Event('input'));
    },
    leave: () => fire(new Event('change')),
    press: (key) => fire(new KeyboardEvent('keydown', { key, bubbles: true })),
    arrive: (text, revision) => {
      value.update((stored) => ({ ...stored, text, revision }));
      TestBed.tick();
    },
  };
}

describe('a control that saves when it is left', () => {
  it('shows a change by someone else', () => {
    const { box, arrive } = render();
    arrive('theirs', 2);
    expect(box.value).toBe('theirs');
  });

  it('keeps typing over such a change, and saves it against the revision at which it began', async () => {
    const { box, save, type, leave, arrive } = render();
    await type('mi');
    arrive('theirs', 2);
    expect(box.value).toBe('mi');
    await type('mine ');
    await leave();
    expect(save.mock.calls).toMatchObject([['mine', { baseRevision: 1 }]]);
  });

  it('shows saved text until the revision that holds it arrives', async () => {
    const { box, type, leave, arrive } = render();
    await type('mine');
    await leave();
    arrive('older', 4);
    expect(box.value).toBe('mine');
    arrive('newer', 6);
    expect(box.value).toBe('newer');
  });

  it('saves nothing if the text is as it was', async () => {
    const { save, type, leave } = render();
    await type('old');
    await leave();
    expect(save).not.toHaveBeenCalled();
  });

  it('keeps and marks refused text, and sends it again on Enter', async () => {
    const { outbox, box, save, type, leave, press } = render();
    save.mockRejectedValueOnce(new RequestError('Too long.', 'InvalidEdit'));
    await type('mine');
    await leave();
    expect(box.value).toBe('mine');
    expect(box.getAttribute('aria-invalid')).toBe('true');
    expect(outbox.edits()).toMatchObject([{ state: 'refused', reason: 'Too long.' }]);
    await press('Enter');
    expect(save.mock.calls.map(([text]) => text)).toEqual(['mine', 'mine']);
  });

  it('takes back the typing on the first Escape, and passes on only the second', async () => {
    const { box, fixture, type, press } = render();
    const heard = jest.fn();
    fixture.nativeElement.addEventListener('keydown', heard);
    await type('mine');
    await press('Escape');
    expect(box.value).toBe('old');
    expect(heard).not.toHaveBeenCalled();
    await press('Escape');
    expect(heard).toHaveBeenCalledTimes(1);
  });

  it('saves its text when it is taken off the screen', async () => {
    const { save, fixture, type } = render();
    await type('mine');
    fixture.destroy();
    expect(save).toHaveBeenCalledWith('mine', expect.anything());
  });

  it('leaves its text with the outbox when the page closes', async () => {
    const { outbox, save, type } = render();
    await type('mine');
    TestBed.inject(OpenEditors).closePage();
    expect(save).not.toHaveBeenCalled();
    expect(outbox.edits()).toMatchObject([{ typed: [{ label: 'Notes', text: 'mine' }] }]);
  });
});

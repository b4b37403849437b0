import { TestBed } from '@angular/core/testing';
import { provideRouter } from '@angular/router';
import { OUTBOX, provideLongpole, RequestError } from '@longpole/client';
import { EditTray } from './edit-tray';
import { OpenEditors } from './open-editors';

const NOTES = { label: 'Notes of “Pour slab”', place: ['notes'], typed: [{ label: 'Notes', text: 'Wet' }] };

function render() {
  TestBed.configureTestingModule({ providers: [provideLongpole(), provideRouter([])] });
  const outbox = TestBed.inject(OUTBOX);
  const tray = TestBed.createComponent(EditTray).nativeElement;
  const find = (selector) => {
    TestBed.tick();
    return [...tray.querySelectorAll(selector)];
  };
  return {
    outbox,
    find,
    texts: (selector) => find(selector).map(({ textContent }) => textContent.trim()),
    refuse: (origin, code) =>
      outbox.send(origin, () => Promise.reject(new RequestError('No.', code))).catch(() => undefined),
  };
}

describe('the tray of edits', () => {
  it('shows a refused edit with its text and the reason, until it is discarded', async () => {
    const { outbox, find, texts, refuse } = render();
    await refuse(NOTES, 'InvalidEdit');
    expect(texts('[role=status], li b, .typed, li p')).toEqual([
      '1 change not saved',
      NOTES.label,
      'Wet',
      'No.',
    ]);
    find('footer button').at(-1).click();
    expect(find('section')).toEqual([]);
    expect(outbox.edits()).toEqual([]);
  });

  it.each([
    ['InvalidEdit', true, []],
    ['FORBIDDEN', false, ['Try again']],
    ['EditConflict', false, []],
    ['EditConflict', true, ['Save mine anyway']],
  ])('after %s, where overwriting is %s, offers %j', async (code, mayOverwrite, offers) => {
    const { texts, refuse } = render();
    await refuse({ ...NOTES, mayOverwrite }, code);
    expect(texts('footer button')).toEqual([...offers, 'Copy', 'Discard']);
  });

  it('leaves out an edit that is merely on its way', async () => {
    const { outbox, find } = render();
    const saving = outbox.send(NOTES, () => Promise.resolve({}));
    expect(outbox.edits()).toHaveLength(1);
    expect(find('li')).toEqual([]);
    await saving;
  });

  it('leaves out an edit that its own editor shows', async () => {
    const { texts, refuse } = render();
    TestBed.runInInjectionContext(() =>
      TestBed.inject(OpenEditors).add({ shows: ({ label }) => label === NOTES.label }),
    );
    await refuse(NOTES, 'InvalidEdit');
    await refuse({ ...NOTES, label: 'Name', place: ['name'] }, 'InvalidEdit');
    expect(texts('li b')).toEqual(['Name']);
  });

  it('names the project of an edit once another is open', async () => {
    const { outbox, texts, refuse } = render();
    outbox.project.set({ id: 'a', name: 'Bridge' });
    await refuse(NOTES, 'InvalidEdit');
    expect(texts('a')).toEqual([]);
    outbox.project.set({ id: 'b', name: 'Tunnel' });
    expect(texts('a')).toEqual(['Bridge']);
  });
});

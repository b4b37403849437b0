import { Dialog } from '@angular/cdk/dialog';
import { TestBed } from '@angular/core/testing';
import { OUTBOX, provideLongpole, RequestError } from '@longpole/client';
import { openForm } from './form-dialog';

const FIELDS = [
  { label: 'Name', value: 'Handover' },
  { label: 'Shown', value: 'on', type: 'checkbox' },
  { label: 'Locked', value: '', type: 'checkbox' },
  { label: 'Colour', value: 'teal', options: ['blue', 'teal'].map((colour) => [colour, colour]) },
];

const find = (selector) => document.querySelector(`lp-form-dialog ${selector}`);

function open(submit) {
  TestBed.configureTestingModule({ providers: [provideLongpole()] });
  openForm(TestBed.inject(Dialog), { title: 'Marker', action: 'Save', fields: FIELDS, submit });
  TestBed.tick();
}

async function fire(selector, event) {
  find(selector).dispatchEvent(event);
  await new Promise((resolve) => setTimeout(resolve));
  TestBed.tick();
}

function type(text) {
  find('input').value = text;
  return fire('input', new Event('input', { bubbles: true }));
}

const save = () => fire('form', new Event('submit'));
const escape = () => fire('input', new KeyboardEvent('keydown', { key: 'Escape', bubbles: true }));

describe('a form in a dialog', () => {
  it('submits the values of its fields in order, and closes', async () => {
    const submit = jest.fn().mockResolvedValue(undefined);
    open(submit);
    await type(' Opening ');
    await save();
    expect(submit.mock.calls[0][0]).toEqual(['Opening', 'on', '', 'teal']);
    expect(find('form')).toBeNull();
  });

  it('stays open with its text when it is refused, and says why', async () => {
    open(() => Promise.reject(new RequestError('The name is taken.', 'InvalidEdit')));
    await type('Opening');
    await save();
    expect(find('input').value).toBe('Opening');
    expect(find('[role=alert]').textContent).toBe('The name is taken.');
  });

  it('closes on Escape if nothing was typed', async () => {
    open(jest.fn());
    await escape();
    expect(find('form')).toBeNull();
  });

  it('warns before Escape drops what was typed', async () => {
    open(jest.fn());
    await type('Opening');
    await escape();
    expect(find('[role=alert]').textContent).toContain('not saved yet');
    await escape();
    expect(find('form')).toBeNull();
    expect(TestBed.inject(OUTBOX).edits()).toEqual([]);
  });
});

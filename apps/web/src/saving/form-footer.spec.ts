import { TestBed } from '@angular/core/testing';
import { OUTBOX, provideLongpole } from '@longpole/client';
import { FormFooter } from './form-footer';
import { Submission } from './submission';

function render(action) {
  TestBed.configureTestingModule({ providers: [provideLongpole()] });
  const submission = TestBed.runInInjectionContext(() => new Submission(() => 'New calendar'));
  const { componentRef, nativeElement } = TestBed.createComponent(FormFooter);
  componentRef.setInput('of', submission);
  componentRef.setInput('action', action);
  const buttons = () => {
    TestBed.tick();
    return [...nativeElement.querySelectorAll('button')].map(({ textContent }) => textContent.trim());
  };
  return { submission, buttons };
}

describe('the foot of a form', () => {
  it('has no button to submit unless it is given the words for one', () => {
    expect(render('').buttons()).toEqual(['Cancel']);
  });

  it('does not offer to cancel an edit that is on its way', async () => {
    const { submission, buttons } = render('Save');
    const saving = submission.run((origin) => TestBed.inject(OUTBOX).send(origin, () => Promise.resolve({})));
    expect(buttons()).toEqual(['Close', 'Save']);
    await saving;
    expect(buttons()).toEqual(['Cancel', 'Save']);
  });
});

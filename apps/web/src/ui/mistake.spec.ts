import { TestBed } from '@angular/core/testing';
import { Mistake } from './mistake';

/** The text before the mark, the mark, the text after it, and the reason. */
function partsShown(text, mistake) {
  const { componentRef, nativeElement } = TestBed.createComponent(Mistake);
  componentRef.setInput('text', text);
  componentRef.setInput('error', { message: 'No.', mistake });
  TestBed.tick();
  return [...nativeElement.querySelectorAll('code > *, p')].map(({ textContent }) => textContent);
}

describe('a mistake in a formula', () => {
  it('is marked where it stands', () => {
    expect(partsShown('1 + cots * 2', { position: 4, length: 4 })).toEqual(['1 + ', 'cots', ' * 2', 'No.']);
  });

  it('is marked by a space if something is missing at the end', () => {
    expect(partsShown('1 +', { position: 3, length: 0 })).toEqual(['1 +', ' ', '', 'No.']);
  });

  it('has only its reason if it has no place', () => {
    expect(partsShown('1 +', undefined)).toEqual(['No.']);
  });
});

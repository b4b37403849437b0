import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { NumberInput, typedNumber } from './number-input';

@Component({ imports: [NumberInput], template: '<input [(lpNumber)]="rate" [least]="least()" />' })
class Host {
  readonly rate = signal(12);
  readonly least = signal(0);
}

function render() {
  const fixture = TestBed.createComponent(Host);
  const box = fixture.nativeElement.querySelector('input');
  const type = (text) => {
    TestBed.tick();
    box.value = text;
    box.dispatchEvent(new Event('input'));
    TestBed.tick();
  };
  TestBed.tick();
  return { host: fixture.componentInstance, box, type };
}

describe('a box for a number', () => {
  it('shows a number that is set from outside, with all its digits', () => {
    const { host, box } = render();
    expect(box.value).toBe('12');
    host.rate.set(1250.0625);
    TestBed.tick();
    expect(box.value).toMatch(/^1250[.,]0625$/);
  });

  it('reads what is typed, and leaves the text as it was typed', () => {
    const { host, box, type } = render();
    const text = `${typedNumber(7.5)}0`;
    type(text);
    expect(host.rate()).toBe(7.5);
    expect(box.value).toBe(text);
  });

  it('takes an empty box for zero', () => {
    const { host, box, type } = render();
    type('');
    expect(host.rate()).toBe(0);
    expect(box.validity.valid).toBe(true);
  });

  it('keeps the last number while the text is none, and says why until it is mended', () => {
    const { host, box, type } = render();
    type('lots');
    expect(host.rate()).toBe(12);
    expect(box.validationMessage).toContain('“lots” is not a number');
    type('3');
    expect(host.rate()).toBe(3);
    expect(box.validity.valid).toBe(true);
  });

  it('takes the least number, and refuses one below it', () => {
    const { host, box, type } = render();
    host.least.set(5);
    type('5');
    type('4');
    expect(host.rate()).toBe(5);
    expect(box.validationMessage).toBe('“4” is less than 5.');
  });
});

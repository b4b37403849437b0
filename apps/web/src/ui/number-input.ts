import { computed, Directive, ElementRef, inject, input, model, untracked } from '@angular/core';
import { RequestError } from '@longpole/client';
import { BROWSER_NUMBERS, numberText, parseNumberText } from './numbers';

/** A number as it is typed in the browser's locale, with no digit rounded away. */
export function typedNumber(number: number): string {
  return numberText(number, { useGrouping: false, maximumFractionDigits: 10 });
}

/** Throws a `RequestError` for text that is no number, or is below the least. */
export function readNumber(text: string, least = 0): number {
  const number = parseNumberText(text);
  if (number !== null && number >= least) return number;
  const mistake =
    number === null
      ? `is not a number. Write one as ${typedNumber(1250.5)}`
      : `is less than ${typedNumber(least)}`;
  throw new RequestError(BROWSER_NUMBERS.doubtAbout(text) ?? `“${text}” ${mistake}.`, 'InvalidEdit');
}

/**
 * A box for a number in the browser's locale. The browser's own kind reads a German `1.250` as one and a
 * quarter.
 */
@Directive({
  selector: 'input[lpNumber]',
  host: { inputmode: 'decimal', autocomplete: 'off', '[value]': 'text()', '(input)': 'read()' },
})
export class NumberInput {
  readonly lpNumber = model.required<number>();
  readonly least = input(0);

  private readonly box: HTMLInputElement = inject(ElementRef).nativeElement;

  /** What the user is typing stays as it is typed. */
  protected readonly text = computed(() => {
    const number = this.lpNumber();
    return untracked(() =>
      parseNumberText(this.box.value) === number ? this.box.value : typedNumber(number),
    );
  });

  protected read(): void {
    try {
      this.lpNumber.set(readNumber(this.box.value || '0', this.least()));
      this.box.setCustomValidity('');
    } catch (mistake) {
      this.box.setCustomValidity(RequestError.from(mistake).message);
    }
  }
}

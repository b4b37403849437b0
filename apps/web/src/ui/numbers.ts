import { AmbiguousText, LocalNumbers } from '@longpole/expression';

/** Numbers as one locale shows and types them. */
export class Numbers extends LocalNumbers {
  private readonly formats = new Map<string, Intl.NumberFormat>();

  text(number: number, options: Intl.NumberFormatOptions = {}): string {
    // Making a format costs far more than using it.
    const key = JSON.stringify(options);
    const format =
      this.formats.get(key) ?? new Intl.NumberFormat(this.locale, { ...options, numberingSystem: 'latn' });
    this.formats.set(key, format);
    return format.format(number);
  }

  /** Passes over a currency and a percent sign. Null for text that is no number, or that could be two. */
  parse(text: string): number | null {
    const bare = text
      .normalize('NFKC')
      .replace(/[A-Z]{0,3}\p{Sc}|(?<![A-Z])[A-Z]{3}(?![A-Z])|[%\p{Cf}]/gu, '');
    const [, sign, typed, exponent = ''] =
      /^\s*([+−-]?)\s*([\d.,'’\s]*?)(e[+-]?\d{1,2})?\s*$/i.exec(bare) ?? [];
    try {
      const digits = typed && this.digits(typed);
      return digits ? Number(sign.replace('−', '-') + digits + exponent) : null;
    } catch (error) {
      if (error instanceof AmbiguousText) return null;
      throw error;
    }
  }

  /** Why an amount is not read, if it could mean two things. */
  doubtAbout(text: string): string | null {
    try {
      this.amount(text);
      return null;
    } catch (error) {
      if (error instanceof AmbiguousText) return error.message;
      throw error;
    }
  }
}

export const BROWSER_NUMBERS = new Numbers();

export const numberText = BROWSER_NUMBERS.text.bind(BROWSER_NUMBERS);
export const localAmount = BROWSER_NUMBERS.local.bind(BROWSER_NUMBERS);
export const parseNumberText = BROWSER_NUMBERS.parse.bind(BROWSER_NUMBERS);

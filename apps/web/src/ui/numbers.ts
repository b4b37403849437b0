/** Numbers as one locale shows and types them. */
export class Numbers {
  private readonly formats = new Map<string, Intl.NumberFormat>();
  private readonly decimalSign: string;
  private readonly thousands: RegExp;

  /** Without a locale, the browser's. */
  constructor(private readonly locale?: string) {
    this.decimalSign = this.text(0.5)[1];
    const [decimal, group] = this.decimalSign === ',' ? [',', '\\.'] : ['\\.', ','];
    this.thousands = new RegExp(`^[+-]?[1-9]\\d{0,2}(${group}\\d{2,3})*${group}\\d{3}(?=${decimal}|$)`);
  }

  text(number: number, options: Intl.NumberFormatOptions = {}): string {
    // Making a format costs far more than using it.
    const key = JSON.stringify(options);
    const format = this.formats.get(key) ?? new Intl.NumberFormat(this.locale, { ...options, numberingSystem: 'latn' });
    this.formats.set(key, format);
    return format.format(number);
  }

  /** Gives one of the API's amounts, such as `1.5d`, this locale's decimal sign. */
  local(text: string): string {
    return text.replace('.', this.decimalSign);
  }

  /** Passes over a currency and a percent sign. A point or a comma that cannot be between thousands is a decimal sign. */
  parse(text: string): number | null {
    const digits = text
      .replace(/[A-Z]{0,3}\p{Sc}|(?<![A-Z])[A-Z]{3}(?![A-Z])|[%'’\s\p{Cf}]/gu, '')
      .replace('−', '-')
      .replace(this.thousands, (whole) => whole.replace(/[.,]/g, ''))
      .replace(',', '.');
    return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?$/i.test(digits) ? Number(digits) : null;
  }
}

const BROWSER = new Numbers();

export const numberText = BROWSER.text.bind(BROWSER);
export const localAmount = BROWSER.local.bind(BROWSER);
export const parseNumberText = BROWSER.parse.bind(BROWSER);

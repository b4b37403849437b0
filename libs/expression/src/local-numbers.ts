/** Text that is not read, as it could mean two things. The message is for whoever typed it. */
export class AmbiguousText extends Error {}

const DIGITS = String.raw`\d+(?:[.,]\d+|['’\u00a0\u202f]\d{3}(?!\d))*|[.,]\d+`;
const AMOUNT = new RegExp(String.raw`\d{1,3}(?: \d{3})+(?:[.,]\d+)?(?!\d)|${DIGITS}`);
const UNITS = new RegExp(String.raw`(?<=\[\s*)(?:${AMOUNT.source})(?=\s*%?\s*\])`, 'g');
/** After a lag's digits, `,5d` is its fraction, but `,5SS` and `,5` may be the next link. */
const LAG =
  /(?<=[+-]\s*)(?:\d+(?:[.,]\d+)*?|[.,]\d+)(?=\s*(?![fs][fs])[\p{L}%]|\s*(?:;|,\s|,\d+\s*[fs][fs]|$))/giu;
const ONE_GROUP = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** Translates between a locale's numbers and the API's, which have a decimal point and no other sign. */
export class LocalNumbers {
  readonly locale: string;
  readonly decimalSign: string;
  private readonly groupSign: string;

  /** Without a locale, this machine's. */
  constructor(locale?: string) {
    const format = new Intl.NumberFormat(locale, { numberingSystem: 'latn' });
    const parts = format.formatToParts(1234567.5);
    this.locale = format.resolvedOptions().locale;
    this.decimalSign = parts.find(({ type }) => type === 'decimal')?.value === ',' ? ',' : '.';
    this.groupSign = parts.find(({ type }) => type === 'group')?.value ?? '';
  }

  /**
   * Unsigned digits as the API spells them, or null if they are no number. A point or a comma that cannot be
   * between thousands is a decimal sign. Throws where the locale uses the sign for neither, and it could be
   * either.
   */
  digits(typed: string): string | null {
    const text = typed.replace(/(?<=\d)['’\s](?=\d{2,3}(?!\d))/g, '');
    const other = this.decimalSign === ',' ? '.' : ',';
    if (ONE_GROUP.test(text) && text.includes(other) && this.groupSign !== other) {
      const fraction = text.replace(other, this.decimalSign);
      throw new AmbiguousText(
        `“${typed}” could be ${text.replace(other, '')} or ${fraction}. Write it as one of those.`,
      );
    }
    const thousands = new RegExp(
      `^[1-9]\\d{0,2}([${other}]\\d{2,3})*[${other}]\\d{3}(?=[${this.decimalSign}]|$)`,
    );
    const plain = text.replace(thousands, (whole) => whole.replace(/[.,]/g, '')).replace(',', '.');
    return /^(\d+\.?\d*|\.\d+)$/.test(plain) ? plain : null;
  }

  /** One amount with its sign and unit, such as `-1,5d`. What is no amount stays as it is. */
  amount(typed: string): string {
    return this.respelt(typed.replace('−', '-'), AMOUNT);
  }

  /** `Crane[12,5%], Sand[1.250]` */
  resources(typed: string): string {
    return this.respelt(typed, UNITS);
  }

  /** `1FS+1,5d, 4` */
  links(typed: string): string {
    const unclear = this.decimalSign === ',' && /[+-]\s*\d+,\d+\s*(?=[,;]|$)/.exec(typed);
    if (unclear) {
      const advice = 'Give the lag a unit, as in +1,5d, or put a space after the comma';
      throw new AmbiguousText(
        `“${unclear[0].trim()}” could be one lag, or a lag and another link. ${advice}.`,
      );
    }
    return typed.replace(LAG, (digits, at: number) => {
      const hasUnit = /^\s*(?![fs][fs])[\p{L}%]/iu.test(typed.slice(at + digits.length));
      return hasUnit || !digits.includes(',') ? (this.digits(digits) ?? digits) : digits;
    });
  }

  /** Gives the API's amounts, such as `1.5d` or `1FS+1.5d`, this locale's decimal sign. */
  local(text: string): string {
    return text.replaceAll('.', this.decimalSign);
  }

  /** The same for a list of resources, whose names stay as they are. */
  localResources(text: string): string {
    return text.replace(UNITS, (digits) => this.local(digits));
  }

  private respelt(text: string, pattern: RegExp): string {
    return text.replace(pattern, (digits) => this.digits(digits) ?? digits);
  }
}

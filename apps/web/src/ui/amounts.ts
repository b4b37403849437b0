type Maybe<Value> = Value | null | undefined;

const MONEY_FORMATS = new Map<string, Intl.NumberFormat>();

/** Making a format costs far more than using it, and a grid shows hundreds of amounts. */
function moneyFormat(currency: Maybe<string>, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  const key = `${currency} ${options.notation}`;
  const format =
    MONEY_FORMATS.get(key) ??
    new Intl.NumberFormat(undefined, { ...options, ...(currency && { style: 'currency', currency }) });
  MONEY_FORMATS.set(key, format);
  return format;
}

export function moneyText(amount: Maybe<number>, currency: Maybe<string>): string {
  return amount == null
    ? ''
    : moneyFormat(currency, { minimumFractionDigits: 2, maximumFractionDigits: 2 }).format(amount);
}

/** `€1.2M` */
export function roundMoneyText(amount: number, currency: Maybe<string>): string {
  return moneyFormat(currency, {
    notation: 'compact',
    minimumFractionDigits: 0,
    maximumFractionDigits: 2,
  }).format(amount);
}

export function quantityText(quantity: number, unit?: Maybe<string>): string {
  return quantity.toLocaleString(undefined, { maximumFractionDigits: 2 }) + (unit ? ` ${unit}` : '');
}

export function hoursText(minutes: Maybe<number>): string {
  return minutes == null ? '' : `${(minutes / 60).toLocaleString(undefined, { maximumFractionDigits: 1 })}h`;
}

export interface SheetRow {
  /** As a spreadsheet shows it. */
  number: number;
  /** Dates as year-month-day, and percentages with their sign, where the file has types. */
  cells: string[];
  indents?: number[];
  /** How deep it lies in the sheet's row grouping. */
  group?: number;
  hidden?: boolean;
}

/** A grid of text, whatever file it came from. */
export interface Sheet {
  /** Null in a file that can hold only one. */
  name: string | null;
  /** Its first rows, to find the header in. */
  opening: SheetRow[];
  /** Whether a row longer than the header means a separator gone astray. */
  isSeparatedText: boolean;
  decimalMark: '.' | null;
  /** Hands over each row, until `onRow` returns false. */
  read(onRow: (row: SheetRow) => boolean): Promise<void>;
}

export const OPENING_ROWS = 100;

/** `A` for 0, `AA` for 26. */
export function columnLetter(index: number): string {
  return (
    (index < 26 ? '' : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26))
  );
}

/** `sheet "Plan", row 14` */
export function placeIn({ name }: Sheet, row: number): string {
  return `${name === null ? '' : `sheet "${name}", `}row ${row}`;
}

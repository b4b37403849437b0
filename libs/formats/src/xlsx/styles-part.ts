import { XML_DECLARATION } from '../writing/xml';

export const MAIN_NAMESPACE = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const DEEPEST_INDENT = 15;

const NUMBER_FORMATS = {
  general: 0,
  percent: 9,
  text: 49,
  moment: 164,
  day: 165,
  dayOfMonth: 166,
  month: 167,
};
const FORMAT_CODES = { 164: 'yyyy\\-mm\\-dd\\ hh:mm', 165: 'yyyy\\-mm\\-dd', 166: 'd', 167: 'mmmmm' };
/** The fills of conditional formats, in the order of their ids. */
export const BAR_FILLS = { summary: '39445A', milestone: 'E8930C', task: '5B86E5', dayOff: 'F0F2F5' };

export interface Look {
  format?: keyof typeof NUMBER_FORMATS;
  bold?: boolean;
  heading?: boolean;
  indent?: number;
  align?: 'left' | 'center' | 'right';
}

const fill = (colour: string): string =>
  `<fill><patternFill patternType="solid"><fgColor rgb="FF${colour}"/><bgColor rgb="FF${colour}"/></patternFill></fill>`;

/** Numbers each look as it is first used, so its part is written after the sheets. */
export class Styles {
  private readonly ids = new Map<string, number>();
  private readonly formats: string[] = [];

  constructor() {
    this.idOf({});
  }

  idOf({ format = 'general', bold = false, heading = false, indent = 0, align }: Look): number {
    const depth = Math.min(indent, DEEPEST_INDENT);
    const key = `${format}${bold}${heading}${depth}${align}`;
    let id = this.ids.get(key);
    if (id !== undefined) return id;
    const horizontal = align ?? (depth ? 'left' : 'general');
    id = this.formats.length;
    this.ids.set(key, id);
    this.formats.push(
      `<xf numFmtId="${NUMBER_FORMATS[format]}" fontId="${Number(bold || heading)}" fillId="${heading ? 2 : 0}" borderId="0" xfId="0" ` +
        `applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1"><alignment horizontal="${horizontal}" indent="${depth}"/></xf>`,
    );
    return id;
  }

  *part(): Generator<string> {
    const list = (name: string, items: string[]): string =>
      `<${name} count="${items.length}">${items.join('')}</${name}>`;
    yield `${XML_DECLARATION}<styleSheet xmlns="${MAIN_NAMESPACE}">`;
    yield list(
      'numFmts',
      Object.entries(FORMAT_CODES).map(([id, code]) => `<numFmt numFmtId="${id}" formatCode="${code}"/>`),
    );
    yield list(
      'fonts',
      ['', '<b/>'].map(
        (weight) => `<font>${weight}<sz val="10"/><name val="Calibri"/><family val="2"/></font>`,
      ),
    );
    yield list('fills', [
      ...['none', 'gray125'].map((type) => `<fill><patternFill patternType="${type}"/></fill>`),
      fill('E2E5EB'),
    ]);
    yield list('borders', ['<border><left/><right/><top/><bottom/><diagonal/></border>']);
    yield list('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']);
    yield list('cellXfs', this.formats);
    yield list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']);
    const gap = ['top', 'bottom']
      .map((side) => `<${side} style="thin"><color rgb="FFFFFFFF"/></${side}>`)
      .join('');
    yield list(
      'dxfs',
      Object.values(BAR_FILLS).map((colour) => `<dxf>${fill(colour)}<border>${gap}</border></dxf>`),
    );
    yield '</styleSheet>';
  }
}

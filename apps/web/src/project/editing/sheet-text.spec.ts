import fc from 'fast-check';
import { excelIndents, readSheet, writeSheet } from './sheet-text';

describe('clipboard text', () => {
  it('reads back whatever it writes', () => {
    const cell = fc.string({ unit: fc.constantFrom('a', '1', ' ', '"', '\t', '\n', '=', '-'), minLength: 1 });
    const block = fc.array(fc.array(cell, { minLength: 1 }), { minLength: 1 });
    fc.assert(
      fc.property(block, (cells) => void expect(readSheet(writeSheet(cells))).toEqual(cells)),
      { seed: 5 },
    );
  });

  it('keeps a formula as text, and an amount as it is', () => {
    expect(writeSheet([['=SUM(A1)', '-2d', '+cmd']])).toBe("'=SUM(A1)\t-2d\t'+cmd");
  });

  it('reads empty cells, and drops the line break that Excel ends with', () => {
    expect(readSheet('a\t\t6" pipe\r\n\tb\t\r\n')).toEqual([
      ['a', '', '6" pipe'],
      ['', 'b', ''],
    ]);
  });

  it("finds Excel's indentation in a class or on the cell", () => {
    const html = `<style>.xl65 {padding-left:9px; mso-char-indent-count:1;}</style>
      <tr><td>A</td></tr><tr><td class=xl65>B</td></tr><tr><td style='mso-char-indent-count:2'>C</td></tr>`;
    expect(excelIndents(html)).toEqual([0, 1, 2]);
  });
});

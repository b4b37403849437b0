// Cells as spreadsheets put them on the clipboard: tabs between them, and quotes around any that hold a tab
// or a line break.

const CELL = /"((?:[^"]|"")*)"(?=\t|\n|$)|[^\t\n]*/y;
/** What a spreadsheet would run as a formula. A signed amount such as `-2d` is harmless. */
const FORMULA = /^\s*(?:[=@]|[+-](?![\d.,]+[a-z%]*$))/;

export function writeSheet(block: readonly (readonly string[])[]): string {
  const write = (cell: string): string => {
    const text = FORMULA.test(cell) ? `'${cell}` : cell;
    return /[\t\n\r]|^"/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return block.map((line) => line.map(write).join('\t')).join('\n');
}

export function readSheet(clipboard: string): string[][] {
  const text = clipboard.replace(/\r\n?/g, '\n').replace(/\n+$/, '');
  const block: string[][] = [[]];
  for (let at = 0; at <= text.length; at = CELL.lastIndex + 1) {
    CELL.lastIndex = at;
    const [plain, quoted] = CELL.exec(text) as RegExpExecArray;
    const cell = quoted?.replaceAll('""', '"') ?? plain;
    block[block.length - 1].push(cell.startsWith("'") && FORMULA.test(cell.slice(1)) ? cell.slice(1) : cell);
    if (text[CELL.lastIndex] === '\n') block.push([]);
  }
  return block;
}

/**
 * Excel's own indentation is a style, which only its HTML carries. One count a line, of its most indented
 * cell.
 */
export function excelIndents(html: string): number[] {
  const countIn = (style: string): number => Number(/mso-char-indent-count:\s*(\d+)/.exec(style)?.[1] ?? 0);
  const ofClass = new Map(
    [...html.matchAll(/\.(xl\d+)\s*\{([^}]*)\}/g)].map(([, name, style]) => [name, countIn(style)]),
  );
  return html
    .split(/<tr\b/i)
    .slice(1)
    .map((line) => {
      const cells = line.match(/<td\b[^>]*>/gi) ?? [];
      return Math.max(
        0,
        ...cells.map((cell) => countIn(cell) || (ofClass.get(/xl\d+/.exec(cell)?.[0] ?? '') ?? 0)),
      );
    });
}

/** What a picture is made of, whether it becomes SVG or PDF. Lengths are the screen's pixels. */
export type Shape =
  | { kind: 'rect'; x: number; y: number; width: number; height: number; fill: string }
  | { kind: 'path'; data: string; stroke?: string; fill?: string; dashed?: boolean }
  | {
      kind: 'text';
      x: number;
      y: number;
      text: string;
      size: number;
      fill: string;
      bold: boolean;
      alignsRight: boolean;
    }
  | { kind: 'frame'; x: number; y: number; width: number; height: number; shapes: Shape[] };

export interface Picture {
  width: number;
  height: number;
  shapes: Shape[];
}

export const COLOURS = {
  text: '#1d2330',
  muted: '#5c6577',
  line: '#d5d9e0',
  faintLine: '#eceef2',
  header: '#f3f4f7',
  dayOff: '#f5f6f8',
  task: '#a9c1f5',
  progress: '#2a5bd7',
  critical: '#f2aeb0',
  criticalProgress: '#bf2a2f',
  summary: '#39445a',
  baseline: '#a3abba',
  link: '#6b7486',
  marker: '#c2710c',
};

export const TEXT_SIZE = 11;

export const rect = (x: number, y: number, width: number, height: number, fill: string): Shape => ({
  kind: 'rect',
  x,
  y,
  width,
  height,
  fill,
});

export const line = (x: number, y: number, toX: number, toY: number, stroke = COLOURS.line): Shape => ({
  kind: 'path',
  data: `M${x},${y}L${toX},${toY}`,
  stroke,
});

export interface TextStyle {
  size?: number;
  fill?: string;
  bold?: boolean;
  alignsRight?: boolean;
}

/** In ems. Near enough for the embedded font, and for those that stand in for it in a browser. */
function widthOf(character: string): number {
  if (" iljtfrI.,:;'|!()[]-/".includes(character)) return 0.31;
  if (character >= '\u2e80') return 1;
  return 'mwMW@%…'.includes(character) ? 0.88 : character === character.toLowerCase() ? 0.57 : 0.66;
}

export function textWidth(content: string, { size = TEXT_SIZE, bold }: TextStyle = {}): number {
  let ems = 0;
  for (const character of content) ems += widthOf(character);
  return ems * size * (bold ? 1.12 : 1);
}

/** One line, centred on `middle`, and cut short to fit `room`. */
export function text(
  content: string,
  x: number,
  middle: number,
  room: number,
  style: TextStyle = {},
): Shape[] {
  const { size = TEXT_SIZE, fill = COLOURS.text, bold = false, alignsRight = false } = style;
  let shown = content.slice(0, 1000).replace(/\s+|\p{Cc}|\p{Surrogate}/gu, ' ');
  if (textWidth(shown, style) > room) {
    let left = room - textWidth('…', style);
    const kept = [...shown].filter((character) => (left -= textWidth(character, style)) >= 0).join('');
    shown = kept && `${kept.trimEnd()}…`;
  }
  return shown
    ? [
        {
          kind: 'text',
          x,
          y: Math.round((middle + size * 0.35) * 10) / 10,
          text: shown,
          size,
          fill,
          bold,
          alignsRight,
        },
      ]
    : [];
}

import type { Row } from '@longpole/view';
import type { GridColumn } from './columns';
import { COLOURS, line, rect, type Shape, text, textWidth } from './shapes';

export const ROW_HEIGHT = 22;
export const HEADER_HEIGHT = 40;
const PADDING = 6;
const INDENT = 12;

export const gridWidth = (columns: GridColumn[]): number =>
  columns.reduce((sum, { width }) => sum + width, 0);

const NARROWEST_NAME = 140;

export function nameWidth({ ofTask }: GridColumn, rows: Row[]): number {
  const widths = rows.map(
    ({ taskId, group, level, hasChildren }) =>
      level * INDENT + textWidth(group?.label ?? ofTask(taskId ?? 0) ?? '', { bold: hasChildren }),
  );
  return Math.max(NARROWEST_NAME, ...widths) + PADDING;
}

/** The columns with their headers, from the origin. */
export function gridShapes(columns: GridColumn[], rows: Row[]): Shape[] {
  const shapes: Shape[] = [rect(0, 0, gridWidth(columns), HEADER_HEIGHT, COLOURS.header)];
  let left = 0;
  for (const { name, label, width, alignsRight, ofTask, ofGroup } of columns) {
    const x = alignsRight ? left + width - PADDING : left + PADDING;
    shapes.push(
      ...text(label, x, HEADER_HEIGHT / 2, width - PADDING, {
        bold: true,
        fill: COLOURS.muted,
        alignsRight,
        size: 10.5,
      }),
    );
    rows.forEach(({ taskId, group, level, hasChildren, dimmed }, at) => {
      const content = (group ? ofGroup?.(group) : taskId && ofTask(taskId)) || '';
      const indent = name === 'name' ? Math.min((level - 1) * INDENT, width / 2) : 0;
      const style = {
        alignsRight,
        bold: hasChildren && name === 'name',
        fill: dimmed || name === 'number' ? COLOURS.muted : COLOURS.text,
      };
      shapes.push(
        ...text(
          content,
          x + indent,
          HEADER_HEIGHT + (at + 0.5) * ROW_HEIGHT,
          width - indent - 1.5 * PADDING,
          style,
        ),
      );
    });
    left += width;
    shapes.push(line(left, 0, left, HEADER_HEIGHT + rows.length * ROW_HEIGHT, COLOURS.faintLine));
  }
  return shapes;
}

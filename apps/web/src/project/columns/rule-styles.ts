import type { ProjectRow } from '@longpole/client';
import type { CellStyle, RowStyle } from '@longpole/gantt';
import type { ColourRule } from '../../open-project/looks';

/** A wash of the first passed rule's colour, which leaves text readable in both themes. */
export function styleBy(rules: readonly ColourRule[], row: ProjectRow): CellStyle | null {
  const rule = firstPassed(rules, row);
  return rule ? { background: `color-mix(in srgb, ${rule.colour} 20%, transparent)`, bold: rule.bold } : null;
}

export function rowStyler(
  rules: readonly ColourRule[],
  headings: readonly string[],
): (row: ProjectRow) => RowStyle | null {
  const [ofRows, ofBars] = ['row', 'bar'].map((part) => rules.filter(({ target }) => target === part));
  const headingIds = new Set(headings);
  if (rules.length === 0 && headings.length === 0) return () => null;
  return (row) => ({
    ...styleBy(ofRows, row),
    barColour: firstPassed(ofBars, row)?.colour,
    heading: headingIds.has(row.id),
  });
}

function firstPassed(rules: readonly ColourRule[], { data: { task } }: ProjectRow): ColourRule | undefined {
  return rules.find(({ test }) => task?.passed?.includes(test));
}

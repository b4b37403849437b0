import type { Page } from '@playwright/test';
import type { Longpole } from '../harness/longpole';
import { applyEdits } from '../operations/trial';
import { ProjectPage } from '../pages/project-page';

/** Its extra columns become the fields #1 and #2. */
const SITE = `ID,Name,Outline Level,Duration,Start,Predecessors,Resource Names,Zone,Area
1,Groundworks,1,,,,,,
2,Dig north,2,5d,2027-01-04,,Digger,North,30
3,Drain north,2,2d,,2,Labourer,North,12.5
4,Dig south,2,1d,2027-01-04,,Digger,South,1000
5,Handover,1,0d,,"3,4",,Both,0`;

export const TASKS = ['Groundworks', 'Dig north', 'Drain north', 'Dig south', 'Handover'];

/** `fields` are added from #3 on. */
export async function openSite(
  page: Page,
  longpole: Longpole,
  query: Record<string, string> = {},
  fields: object[] = [],
) {
  const id = await longpole.import('site.csv', SITE);
  if (fields.length > 0)
    await applyEdits(
      longpole,
      id,
      fields.map((field) => ({ createCustomField: { field } })),
    );
  const project = await ProjectPage.open(page, id, String(new URLSearchParams(query)));
  const column = (field: string) => project.grid.column(`"${field}"`);
  const cell = (name: string, field: string) => project.grid.cell(name, `"${field}"`);
  const headerMenu = async (label: string, item: string) => {
    await project.grid.header(label).click({ button: 'right' });
    await project.choose(item);
  };
  return { id, project, grid: project.grid, dialog: project.dialog, column, cell, headerMenu };
}

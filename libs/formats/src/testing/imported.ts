import { buffer } from 'node:stream/consumers';
import { formatInstant, parseInstant } from '@longpole/calendar';
import { exportFile, exportFormatOf } from '../export-file';
import { importFile } from '../import-file';
import type { ImportChoices } from '../reading/choices';
import type { ScheduledPlan } from '../reading/format';
import { ImportError } from '../reading/import-error';
import type { ExportChoices } from '../writing/choices';

export const at = (text: string) => parseInstant(text) as number;

const bytesOf = (content: string | Uint8Array) =>
  typeof content === 'string' ? Buffer.from(content) : content;

/** The file's first project, with look-ups by key. */
export async function imported(name: string, content: string | Uint8Array, choices?: ImportChoices) {
  const file = await importFile(name, bytesOf(content), choices);
  const { plan, schedule } = file.projects[0];
  const id = (key: string | number) =>
    plan.tasks.ids().find((task) => plan.tasks.key.get(task) === String(key)) as number;
  return {
    ...file,
    plan,
    schedule,
    id,
    task: (key: string | number) => plan.tasks.row(id(key)),
    dates: (key: string | number) =>
      [schedule.start(id(key)), schedule.finish(id(key))]
        .map((date) => formatInstant(date as number))
        .join(' '),
    outline: [...plan.outline.layout.order].map(
      (task) => '  '.repeat(plan.outline.layout.level[task] - 1) + plan.tasks.name.get(task),
    ),
    /** A task's custom values, by the names of their fields. */
    fields: (key: string | number) =>
      Object.fromEntries(
        plan.customCells
          .entriesOf(id(key))
          .map((entry) => [
            plan.customFields.name.get(plan.customValues.fieldId.get(entry)),
            plan.customValues.value.get(entry),
          ]),
      ),
    links: [...plan.links.ids()].map((link) => plan.links.row(link)),
    report: file.warnings.map(({ kind, message }) => `${kind}: ${message}`).join('\n'),
  };
}

export function exported(
  projects: ScheduledPlan[],
  extension: string,
  choices?: ExportChoices,
): Promise<Buffer> {
  return buffer(exportFile(projects, exportFormatOf(extension), choices));
}

/** The message that the file is refused with. */
export async function refusal(
  name: string,
  content: string | Uint8Array,
  choices?: ImportChoices,
): Promise<string> {
  const outcome = await importFile(name, bytesOf(content), choices).catch((error: unknown) => error);
  if (outcome instanceof ImportError) return outcome.message;
  throw outcome instanceof Error ? outcome : new Error(`${name} was accepted`);
}

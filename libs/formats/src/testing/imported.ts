import { formatInstant, parseInstant } from '@longpole/calendar';
import { importFile } from '../import-file';
import { ImportError } from '../reading/import-error';

export const at = (text: string) => parseInstant(text) as number;

const bytesOf = (content: string | Uint8Array) => (typeof content === 'string' ? Buffer.from(content) : content);

/** The file's first project, with look-ups by key. */
export async function imported(name: string, content: string | Uint8Array) {
  const file = await importFile(name, bytesOf(content));
  const { plan, schedule } = file.projects[0];
  const id = (key: string | number) => plan.tasks.ids().find((task) => plan.tasks.key.get(task) === String(key)) as number;
  return {
    ...file,
    plan,
    schedule,
    id,
    task: (key: string | number) => plan.tasks.row(id(key)),
    dates: (key: string | number) =>
      [schedule.start(id(key)), schedule.finish(id(key))].map((date) => formatInstant(date as number)).join(' '),
    outline: [...plan.outline.layout.order].map(
      (task) => '  '.repeat(plan.outline.layout.level[task] - 1) + plan.tasks.name.get(task),
    ),
    links: [...plan.links.ids()].map((link) => plan.links.row(link)),
    report: file.warnings.map(({ kind, message }) => `${kind}: ${message}`).join('\n'),
  };
}

/** The message that the file is refused with. */
export async function refusal(name: string, content: string | Uint8Array): Promise<string> {
  const outcome = await importFile(name, bytesOf(content)).catch((error: unknown) => error);
  if (outcome instanceof ImportError) return outcome.message;
  throw outcome instanceof Error ? outcome : new Error(`${name} was accepted`);
}

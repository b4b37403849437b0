import type { EditInput, EditPlace } from '@longpole/client';
import type { LiveValue } from '../saving/live-control';
import type { OpenProject } from './open-project';

/** Something in a project whose values are edited in place, such as a link or a resource. */
export interface LiveItem {
  /** Its kind and its id. */
  place: EditPlace;
  /** What follows "Rate of". */
  name: string;
  /** The revision that its values are from. */
  revision: number;
}

/** `editOf` throws a `RequestError` for text that makes no sense. */
export type LiveValueOf = (label: string, text: string, editOf: (text: string) => EditInput) => LiveValue;

export function liveValuesOf(project: OpenProject, { place, name, revision }: LiveItem): LiveValueOf {
  return (label, text, editOf) => ({
    place: ['item', project.api.projectId, ...place, label],
    label: `${label} of ${name}`,
    text,
    revision,
    save: (typed, batch) => project.submit({ ...batch, edits: [editOf(typed)] }),
  });
}

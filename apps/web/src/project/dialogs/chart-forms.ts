import {
  instantOrNull,
  type LinkDetails,
  type LinkType,
  type MarkerChanges,
  type MarkerShowings,
} from '@longpole/client';
import type { OpenProject } from '../../open-project/open-project';
import type { FormField, FormRequest } from '../../saving/form-dialog';
import { changedFields } from '../../saving/rebase';
import { colourOptions } from '../../ui/colours';
import { localAmount } from '../../ui/numbers';
import { recurrenceOf, repetitionOf, repetitionsBeside } from '../calendars/repetition';
import { apiAmount, readDate, typedDate, type Vocabulary } from '../editing/task-fields';

export type MarkerDraft = Partial<MarkerShowings> & { start: string };

export const LINK_TYPE_NAMES: Record<LinkType, string> = {
  FS: 'Finish to start',
  SS: 'Start to start',
  FF: 'Finish to finish',
  SF: 'Start to finish',
};

export function linkForm(project: OpenProject, { id, ...link }: LinkDetails): FormRequest {
  const baseRevision = project.shownRevision();
  const types = new Set([...(project.summary.value()?.settings.allowedLinkTypes ?? []), link.type]);
  return {
    title: 'Link',
    text: `“${link.successor.name}” waits for “${link.predecessor.name}”.`,
    fields: [
      {
        label: 'Type',
        half: true,
        value: link.type,
        options: [...types].map((type) => [type, LINK_TYPE_NAMES[type]]),
      },
      {
        label: 'Lag',
        half: true,
        value: localAmount(link.lag),
        optional: true,
        placeholder: '2d, -50%, 3ed',
      },
      { label: 'Active', type: 'checkbox', value: link.active ? 'on' : '' },
    ],
    action: 'Save',
    submit([type, lag, active], origin) {
      const shown = { type: link.type, lag: link.lag || '0d', active: link.active };
      const changes = changedFields(shown, {
        type: type as LinkType,
        lag: apiAmount(lag || '0d'),
        active: active !== '',
      });
      return project.submit({ baseRevision, origin, edits: [{ updateDependency: { id, changes } }] });
    },
    remove: (origin) => project.submit({ baseRevision, origin, edits: [{ deleteDependency: id }] }),
  };
}

/** With a task, it is a flag on that task's row. */
export function markerForm(
  project: OpenProject,
  words: Vocabulary,
  marker: MarkerDraft,
  taskId?: string,
): FormRequest {
  const { id } = marker;
  const baseRevision = project.shownRevision();
  const repetition = repetitionOf(marker.recurrence, instantOrNull(marker.start) ?? 0);
  const ofMarkersOnly: FormField[] = [
    {
      label: 'Ends',
      half: true,
      value: typedDate(marker.finish, 'finish', words),
      optional: true,
      placeholder: 'For a range',
    },
    {
      label: 'Repeats',
      half: true,
      value: repetition,
      options: repetitionsBeside(repetition).map((name) => [name, name]),
    },
    {
      label: 'Repeats until',
      half: true,
      value: typedDate(marker.until, 'finish', words),
      optional: true,
      placeholder: 'No end',
    },
  ];
  const fields: FormField[] = [
    { label: 'Name', half: true, value: marker.name ?? '' },
    { label: 'Colour', half: true, value: marker.colour ?? '', options: colourOptions(marker.colour) },
    { label: 'Date', half: true, value: typedDate(marker.start, 'start', words) },
    ...(taskId ? [] : ofMarkersOnly),
  ];
  const changesOf = ([name, colour, date, ends, repeats, until]: string[]): MarkerChanges => {
    const start = readDate(date, 'start', words);
    const changes: MarkerChanges = { name, start, colour: colour || null };
    if (taskId) return changes;
    const recurrence = recurrenceOf(repeats, instantOrNull(start) ?? 0, marker.recurrence);
    return {
      ...changes,
      finish: readDate(ends, 'finish', words),
      recurrence,
      until: recurrence && readDate(until, 'finish', words),
    };
  };
  return {
    title: `${id ? 'Edit the' : 'Add a'} ${taskId ? 'flag' : 'marker'}`,
    fields,
    action: id ? 'Save' : 'Add',
    submit(values, origin) {
      const typed = changesOf(values);
      const edit = id
        ? { updateMarker: { id, changes: changedFields(changesOf(fields.map(({ value }) => value)), typed) } }
        : { createMarker: { marker: { ...typed, taskId } } };
      return project.submit({ baseRevision, origin, edits: [edit] });
    },
    remove: id
      ? (origin) => project.submit({ baseRevision, origin, edits: [{ deleteMarker: id }] })
      : undefined,
  };
}

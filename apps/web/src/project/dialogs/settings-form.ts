import { instantOrNull, type LinkType, type ProjectChanges } from '@longpole/client';
import { choiceLabel } from '@longpole/gantt';
import type { OpenProject } from '../../open-project/open-project';
import type { FormField, FormRequest } from '../../saving/form-dialog';
import { numberText, parseNumberText } from '../../ui/numbers';
import { daysText } from '../../ui/text';
import { readDate, readMinutes, refuse, typedDate, type Vocabulary } from '../editing/task-fields';
import { LINK_TYPE_NAMES } from './chart-forms';

/** A field, and the changes that a new value of it stands for. */
type Setting = FormField & { changes(value: string): ProjectChanges };

export async function settingsForm(project: OpenProject, words: Vocabulary): Promise<FormRequest> {
  const [{ name, settings, revision: baseRevision }, calendars] = await Promise.all([
    project.editingApi.settings(),
    project.editingApi.calendarNames(),
  ]);
  const isP6 = settings.rules === 'PRIMAVERA_P6';
  const date = (label: string, key: 'start' | 'finish'): Setting => ({
    label,
    half: true,
    optional: key === 'finish',
    value: typedDate(settings[key], key, words),
    changes: (text) => ({
      [key]: readDate(text, key, { ...words, near: instantOrNull(settings.start) ?? words.near }),
    }),
  });
  const amount = (
    label: string,
    key: 'minutesPerDay' | 'minutesPerWeek' | 'daysPerMonth',
    unit: number,
  ): Setting => ({
    label,
    half: true,
    value: numberText(settings[key] / unit, { maximumFractionDigits: 2 }),
    changes: (text) => ({
      [key]: Math.round((parseNumberText(text) ?? 0) * unit) || refuse(`${label} must be a number above 0.`),
    }),
  });
  const choice = (
    label: string,
    key: 'rules' | 'calendarId' | 'outOfSequence' | 'lagCalendar',
    options: Setting['options'],
  ): Setting => ({
    label,
    half: true,
    options,
    value: settings[key],
    changes: (value) => ({ [key]: value }),
  });
  const flag = (
    label: string,
    key: 'scheduleFromFinish' | 'honourConstraints' | 'splitInProgressTasks' | 'openEndsAreCritical',
  ): Setting => ({
    label,
    type: 'checkbox',
    value: settings[key] ? 'on' : '',
    changes: (value) => ({ [key]: value !== '' }),
  });
  const labelled = (...values: string[]): Setting['options'] =>
    values.map((value) => [value, choiceLabel(value)]);

  const fields: Setting[] = [
    { label: 'Name', value: name, changes: (text) => ({ name: text }) },
    date('Start', 'start'),
    date('Finish by', 'finish'),
    choice('Scheduled as in', 'rules', [
      ['MICROSOFT_PROJECT', 'Microsoft Project'],
      ['PRIMAVERA_P6', 'Primavera P6'],
    ]),
    choice(
      'Calendar',
      'calendarId',
      calendars.map((calendar) => [calendar.id, calendar.name]),
    ),
    amount('Hours in a day', 'minutesPerDay', 60),
    amount('Hours in a week', 'minutesPerWeek', 60),
    amount('Days in a month', 'daysPerMonth', 1),
    {
      label: 'Critical with slack up to',
      half: true,
      value: daysText(settings.criticalSlackMinutes, words.lengths),
      changes: (text) => ({ criticalSlackMinutes: readMinutes(text, words) }),
    },
    ...(isP6
      ? [
          choice(
            'Progress out of sequence',
            'outOfSequence',
            labelled('RETAINED_LOGIC', 'PROGRESS_OVERRIDE', 'ACTUAL_DATES'),
          ),
          choice(
            'Calendar of lag',
            'lagCalendar',
            labelled('PREDECESSOR', 'SUCCESSOR', 'PROJECT', 'TWENTY_FOUR_HOUR'),
          ),
        ]
      : []),
    {
      label: 'Link types allowed',
      value: settings.allowedLinkTypes.join(', '),
      changes: (text) => ({
        allowedLinkTypes: text
          .toUpperCase()
          .split(/[\s,;]+/)
          .filter(Boolean)
          .map(linkTypeOf),
      }),
    },
    flag('Schedule backward from the finish', 'scheduleFromFinish'),
    flag('Tasks with no successor are critical', 'openEndsAreCritical'),
    ...(isP6
      ? []
      : [
          flag('A constraint wins over a link', 'honourConstraints'),
          flag('What remains of a started task waits for its links', 'splitInProgressTasks'),
        ]),
  ];
  return {
    title: 'Project settings',
    wide: true,
    fields,
    action: 'Save',
    async submit(values, origin) {
      const changes = fields.flatMap((field, at) =>
        values[at] === field.value ? [] : field.changes(values[at]),
      );
      if (changes.length > 0)
        await project.submit({
          baseRevision,
          origin,
          edits: [{ updateProject: Object.assign({}, ...changes) }],
        });
    },
  };
}

function linkTypeOf(text: string): LinkType {
  return text in LINK_TYPE_NAMES ? (text as LinkType) : refuse(`“${text}” is not one of FS, SS, FF and SF.`);
}

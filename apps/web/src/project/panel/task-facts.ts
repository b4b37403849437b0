import type { UnitLengths } from '@longpole/calendar';
import type { TaskDetails } from '@longpole/client';
import { choiceLabel } from '@longpole/gantt';
import { daysText, dayText, momentText, percentText, varianceText } from '../../ui/text';

export interface FactSection {
  title: string;
  facts: { label: string; text: string }[];
}

/** What is worth saying of a task. Facts with no value, and sections with no facts, are left out. */
export function factsOf(task: TaskDetails, lengths: UnitLengths): FactSection[] {
  const segments = task.segments.map(({ label, start, finish }, index) => [
    `${index + 1}. ${label ?? 'Part'}`,
    `${dayText(start)} – ${dayText(finish)}`,
  ]);
  const sections: Record<string, Record<string, string | null | undefined>> = {
    Schedule: {
      Start: momentText(task.start) || 'Not scheduled',
      Finish: momentText(task.finish),
      Duration: task.duration,
      Constraint: task.constraintType === 'AS_SOON_AS_POSSIBLE' ? null : choiceLabel(task.constraintType),
      'Constraint date': momentText(task.constraintDate),
      Deadline: momentText(task.deadline),
      Calendar: task.calendar?.name,
      Resources: task.resourceText,
    },
    Segments: Object.fromEntries(segments),
    Slack: {
      'Total slack': daysText(task.totalSlackMinutes, lengths),
      'Free slack': daysText(task.freeSlackMinutes, lengths),
      'Late start': momentText(task.lateStart),
      'Late finish': momentText(task.lateFinish),
    },
    Progress: {
      Complete: percentText(task.percentComplete),
      'Actual start': momentText(task.actualStart),
      'Actual finish': momentText(task.actualFinish),
      'Baseline start': momentText(task.baseline?.start),
      'Baseline finish': momentText(task.baseline?.finish),
      'Finish variance': varianceText(task.baseline?.finishVarianceMinutes, lengths),
    },
  };
  return Object.entries(sections)
    .map(([title, facts]) => ({ title, facts: Object.entries(facts).flatMap(([label, text]) => (text ? { label, text } : [])) }))
    .filter(({ facts }) => facts.length > 0);
}

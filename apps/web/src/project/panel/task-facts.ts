import type { UnitLengths } from '@longpole/calendar';
import type { TaskDetails } from '@longpole/client';
import { daysText, momentText, varianceText } from '../../ui/text';

/** What the schedule works out for a task. Facts with no value are left out. */
export function factsOf(task: TaskDetails, lengths: UnitLengths): { label: string; text: string }[] {
  const facts = {
    'Total slack': daysText(task.totalSlackMinutes, lengths),
    'Free slack': daysText(task.freeSlackMinutes, lengths),
    'Late start': momentText(task.lateStart),
    'Late finish': momentText(task.lateFinish),
    'Baseline start': momentText(task.baseline?.start),
    'Baseline finish': momentText(task.baseline?.finish),
    'Finish variance': varianceText(task.baseline?.finishVarianceMinutes, lengths),
  };
  return Object.entries(facts).flatMap(([label, text]) => (text ? { label, text } : []));
}

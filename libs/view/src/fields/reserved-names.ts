import { spellingOf } from '@longpole/expression';

/**
 * No custom field may be given one of these names, which are those of the first release's fields. The list
 * never grows, because a program that makes a custom field must go on working when a later release builds in
 * its namesake.
 */
const RESERVED_NAMES = new Set(
  `number key code wbs name notes level outlineLevel duration start finish dates lateStart lateFinish totalSlack
  freeSlack critical milestone summary manual active percentComplete %complete remainingDuration actualStart
  actualFinish deadline constraint constraintDate priority calendar type taskType resource resources work cost
  fixedCost levellingDelay predecessors successors conflict baselineStart baselineFinish baselineDuration
  startVariance finishVariance durationVariance`
    .split(/\s+/)
    .map(spellingOf),
);

export function isReservedName(name: string): boolean {
  return RESERVED_NAMES.has(spellingOf(name));
}

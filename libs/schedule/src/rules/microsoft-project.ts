import type { ConstraintType, Settings } from '@longpole/plan';
import type { Rules } from './rules';

const INFLEXIBLE: readonly ConstraintType[] = [
  'MUST_START_ON',
  'MUST_FINISH_ON',
  'START_NO_LATER_THAN',
  'FINISH_NO_LATER_THAN',
];

export function microsoftProject(settings: Settings): Rules {
  return {
    dataDate: null,
    mayPrecedeProjectStart: true,
    finishBy: settings.scheduleFromFinish ? settings.finish : null,
    lagCalendar: 'SUCCESSOR',
    slackMeasure: 'SMALLEST',

    beatsLinks: (constraint) => settings.honourConstraints && INFLEXIBLE.includes(constraint),
    withstoodPushCostsSlack: true,
    lateTasksUse: 'TOTAL_SLACK',
    finishInTimeOff: (limit) => limit,
    finishLeadEndsOnEvening: true,
    momentFrom: (limit) => limit,
    momentBy: (limit) => limit,
    followsResources: (_, isFixedDuration) => !isFixedDuration,
    taskCalendarLimitsResources: true,

    linksOnStartedWork: settings.splitInProgressTasks ? 'ALL' : 'NONE',
    finishedWorkCarriesLinks: false,
    actualDatesBind: false,
    startLagFromRemainder: false,
    usesExpectedFinish: false,
    finishedWorkHasSlack: true,
    freeSlackWithinTotal: true,
  };
}

import type { Settings } from '@longpole/plan';
import type { Rules } from './rules';

export function primaveraP6(settings: Settings): Rules {
  const { scheduleFromFinish, outOfSequence } = settings;
  return {
    dataDate: settings.statusDate ?? (scheduleFromFinish ? null : settings.start),
    mayPrecedeProjectStart: false,
    finishBy: settings.finish,
    lagCalendar: settings.lagCalendar,
    slackMeasure: settings.slackMeasure,

    beatsLinks: (constraint) => constraint === 'MUST_START_ON' || constraint === 'MUST_FINISH_ON',
    withstoodPushCostsSlack: false,
    lateTasksUse: scheduleFromFinish ? 'TOTAL_SLACK' : 'FREE_SLACK',
    finishInTimeOff: (limit, time) => time.nextStart(limit),
    finishLeadEndsOnEvening: false,
    momentFrom: (limit, time, kind) =>
      kind === 'FINISH_MILESTONE' && time.isWorking(limit - 1) ? limit : time.nextStart(limit),
    momentBy: (limit, time, kind) =>
      kind !== 'FINISH_MILESTONE' && time.isWorking(limit) ? limit : time.previousFinish(limit),
    followsResources: (kind) => kind === 'RESOURCE_DEPENDENT',
    taskCalendarLimitsResources: false,

    linksOnStartedWork: outOfSequence === 'PROGRESS_OVERRIDE' ? 'INTO_FINISH' : 'ALL',
    finishedWorkCarriesLinks: outOfSequence === 'RETAINED_LOGIC',
    actualDatesBind: outOfSequence === 'ACTUAL_DATES',
    startLagFromRemainder: settings.startLagFromEarlyStart,
    usesExpectedFinish: settings.useExpectedFinish,
    finishedWorkHasSlack: false,
    freeSlackWithinTotal: false,
  };
}

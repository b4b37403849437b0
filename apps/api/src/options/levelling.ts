import { type Instant, parseInstant } from '@longpole/calendar';
import { InvalidArgumentError, Option } from 'commander';
import { wholeNumber } from './whole-number';

export interface LevellingFlags {
  level?: boolean;
  withinSlack?: boolean;
  levelResource?: string[];
  levelFrom?: Instant;
  levelTo?: Instant;
  budget?: number;
  seed?: number;
}

function date(text: string): Instant {
  const instant = parseInstant(text);
  if (instant === null)
    throw new InvalidArgumentError('It must be a date such as 2027-01-04 or 2027-01-04T08:00.');
  return instant;
}

export const levellingOptions = (): Option[] => [
  new Option('--costs', "add each task's work and cost"),
  new Option('--level', 'first delay tasks so that no resource is overloaded'),
  ...[
    new Option('--within-slack', "level without moving the project's finish or missing a deadline"),
    new Option('--level-resource <NAME>', 'level only this resource; repeat it for more').argParser(
      (name, others: string[] = []) => [...others, name],
    ),
    new Option('--level-from <DATE>', 'leave overloads before this date').argParser(date),
    new Option('--level-to <DATE>', 'leave overloads from this date on').argParser(date),
    new Option('--budget <N>', 'how many schedules levelling may try').argParser(wholeNumber(0, 1_000_000)),
    new Option('--seed <N>', 'another seed gives another search').argParser(wholeNumber(0, 2 ** 31 - 1)),
  ].map((option) => option.implies({ level: true })),
];

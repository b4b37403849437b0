import { FIRST_YEAR, formatInstant, type Instant, LAST_YEAR, parseInstant } from '@longpole/calendar';
import { GraphQLScalarType, Kind } from 'graphql';
import { refusal } from './refusals';

function parse(value: unknown): Instant {
  const instant = typeof value === 'string' ? parseInstant(value) : null;
  if (instant !== null) return instant;
  throw refusal(
    'BAD_USER_INPUT',
    `Write a date as 2027-01-04T08:00, with no zone, in the years ${FIRST_YEAR} to ${LAST_YEAR}.`,
  );
}

export const LocalDateTime = new GraphQLScalarType<Instant, string>({
  name: 'LocalDateTime',
  serialize: (instant) => formatInstant(instant as Instant),
  parseValue: parse,
  parseLiteral: (node) => parse(node.kind === Kind.STRING ? node.value : null),
});

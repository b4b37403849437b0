import { formatLag } from '@longpole/calendar';
import type { LinkId, Plan } from '@longpole/plan';
import type { Read, Reader } from './readers';

type Side = 'predecessors' | 'successors';

/** Any part of `12FF+2.5ed`. */
const PART_OF_LINK = /^\d*[fs]{0,2}[+-]?[\d.]*e?(?:mo|[mhdw%])?$/i;

/**
 * The numbers of the tasks at the far ends of a task's links. A search may ask for the links' types and lags
 * too.
 */
export function linkList(side: Side): Read<string[]> {
  return ({ plan }) => linksOf(plan, side);
}

function linksOf(plan: Plan, side: Side): Reader<string[]> {
  const { links, outline } = plan;
  const lists = side === 'predecessors' ? plan.linksInto : plan.linksOutOf;
  const farEnd = side === 'predecessors' ? links.predecessorId : links.successorId;
  const numberOf = (link: LinkId): string => String(outline.number(farEnd.get(link)));
  const spellingsOf = (link: LinkId): string[] => {
    const typed = numberOf(link) + links.type.get(link);
    return [numberOf(link), typed, typed + formatLag(links.lagOf(link), plan.settings)];
  };
  return {
    get: (task) => lists.of(task).map(numberOf),
    sources: [lists, ...links.columns.values()],
    details: {
      get: (task) => lists.of(task).flatMap(spellingsOf),
      pattern: PART_OF_LINK,
      example: "a task's number or part of one link, such as 12, FF or 12FS+2d",
    },
  };
}

import { makeExecutableSchema } from '@graphql-tools/schema';
import { typeDefs } from './generated/type-defs';
import { guardAccess } from './guards/access';
import { guardCost } from './guards/cost';
import { LocalDateTime } from './local-date-time';
import { accountResolvers } from './resolvers/account';
import { appearanceResolvers } from './resolvers/appearance';
import { baselineResolvers } from './resolvers/baseline';
import { calendarResolvers } from './resolvers/calendar';
import { customFieldResolvers } from './resolvers/custom-field';
import { dependencyResolvers } from './resolvers/dependency';
import { editResolvers } from './resolvers/edit';
import { explanationResolvers } from './resolvers/explanation';
import { historyResolvers } from './resolvers/history';
import { outlineResolvers } from './resolvers/outline';
import { projectResolvers } from './resolvers/project';
import { allResourceResolvers } from './resolvers/resources';
import { savedViewResolvers } from './resolvers/saved-view';
import { selectionResolvers } from './resolvers/selection';
import { taskResolvers } from './resolvers/task';
import { totalsResolvers } from './resolvers/totals';
import { viewResolvers } from './resolvers/view';

export const schema = makeExecutableSchema({
  typeDefs,
  resolvers: [
    { LocalDateTime },
    projectResolvers,
    taskResolvers,
    outlineResolvers,
    dependencyResolvers,
    ...allResourceResolvers,
    calendarResolvers,
    baselineResolvers,
    explanationResolvers,
    appearanceResolvers,
    viewResolvers,
    selectionResolvers,
    editResolvers,
    historyResolvers,
    customFieldResolvers,
    totalsResolvers,
    savedViewResolvers,
    accountResolvers,
  ],
});

guardCost(schema);
guardAccess(schema);

import { ApolloServer } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import type { Context } from './context';
import { typeDefs } from './generated/type-defs';
import { LocalDateTime } from './local-date-time';
import { formatError } from './refusals';
import { baselineResolvers } from './resolvers/baseline';
import { calendarResolvers } from './resolvers/calendar';
import { dependencyResolvers } from './resolvers/dependency';
import { editResolvers } from './resolvers/edit';
import { explanationResolvers } from './resolvers/explanation';
import { outlineResolvers } from './resolvers/outline';
import { projectResolvers } from './resolvers/project';
import { resourceResolvers } from './resolvers/resource';
import { taskResolvers } from './resolvers/task';
import { viewResolvers } from './resolvers/view';

export function createGraphqlServer(): ApolloServer<Context> {
  return new ApolloServer<Context>({
    typeDefs,
    resolvers: [
      { LocalDateTime },
      projectResolvers,
      taskResolvers,
      outlineResolvers,
      dependencyResolvers,
      resourceResolvers,
      calendarResolvers,
      baselineResolvers,
      explanationResolvers,
      viewResolvers,
      editResolvers,
    ],
    formatError,
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    // Three of these would call outside hosts, and cache control slows every field.
    plugins: [
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
      ApolloServerPluginCacheControlDisabled(),
    ],
  });
}

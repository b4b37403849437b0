export type { Context } from './context';
export { createGraphqlServer } from './server';
export { serveGraphqlSockets } from './socket-server';

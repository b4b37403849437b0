export { contextFor, type Services } from './context';
export { objectionToQuery } from './guards/query-shape';
export { type FaultCode, faultFor } from './refusals';
export { createGraphqlServer } from './server';
export { serveGraphqlSockets } from './socket-server';

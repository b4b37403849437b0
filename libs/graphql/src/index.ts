export type { Context } from './context';
export { createGraphqlServer } from './server';

export type { Role } from '../generated/operations';
export { AccountApi } from './account-api';

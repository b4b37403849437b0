export type { FollowingEnd, Role, UserFactsFragment as User } from '../generated/operations';
export { AccountApi } from './account-api';

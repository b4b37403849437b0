export type { Credential, Role, User } from '@longpole/store';
export { AccountError } from './account-error';
export { Accounts } from './accounts';
export { Caller } from './caller';
export { SESSION_DAYS } from './credentials';

export { ApiClient } from './harness/api-client';
export { chromiumLaunchOptions } from './harness/chromium';
export { Longpole } from './harness/longpole';
export { addUser, setMember, startWithAccounts } from './harness/team';
export { surviveCrashes } from './operations/crashes';
export { WRITERS, writeThroughReplicas } from './operations/replicas';
export { applyEdits, seeded } from './operations/trial';

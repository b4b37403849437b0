export { chromiumLaunchOptions } from './harness/chromium';
export { Longpole } from './harness/longpole';

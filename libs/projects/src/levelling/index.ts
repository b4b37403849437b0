export type { LevellingProgress } from './levelling';
export { levellingJob, type LevellingProposal } from './levelling-job';

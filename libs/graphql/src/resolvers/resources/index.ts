import { costResolvers } from './cost';
import { levellingResolvers } from './levelling';
import { resourceResolvers } from './resource';
import { usageResolvers } from './usage';

export const allResourceResolvers = [resourceResolvers, costResolvers, usageResolvers, levellingResolvers];

import { resourceResolvers } from './resource';

export const allResourceResolvers = [resourceResolvers];

import type { ResourceId, ResourceTable } from '../facts/resource';
import { listedName } from './reading';

export interface ResourceNames {
  /** The resources that have a name, in any case. */
  called(name: string): readonly ResourceId[];
  /** The names that hold a comma or a bracket, the longest first. */
  awkward: readonly string[];
}

export const plainName = (name: string): string => name.trim().toLowerCase();

const latest = new WeakMap<ResourceTable, ResourceNames & { version: number }>();

/** It is kept until a name changes, as one edit may read a list for each of many tasks. */
export function resourceNamesOf(resources: ResourceTable): ResourceNames {
  const version = resources.version + resources.name.version;
  const known = latest.get(resources);
  if (known?.version === version) return known;
  const byName = new Map<string, ResourceId[]>();
  const awkward: string[] = [];
  for (const id of resources.ids()) {
    const name = resources.name.get(id);
    const namesakes = byName.get(plainName(name)) ?? [];
    namesakes.push(id);
    byName.set(plainName(name), namesakes);
    if (listedName(name) !== name) awkward.push(name);
  }
  awkward.sort((a, b) => b.length - a.length);
  const names = { version, awkward, called: (name: string) => byName.get(plainName(name)) ?? [] };
  latest.set(resources, names);
  return names;
}

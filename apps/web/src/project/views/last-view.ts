import { type Address, readAddress } from '../state/address';
import { readDefinition, withViewOf, writeDefinition } from './view-definition';

const keyFor = (projectId: string): string => `longpole.view.${projectId}`;

/** What the page opens with: its address, with the view of the last visit unless it carries one. */
export function openingAddress(projectId: string): Address {
  const address = readAddress(location.search);
  const carriesView = writeDefinition(address) !== writeDefinition(readAddress(''));
  return carriesView ? address : withViewOf(readDefinition(localStorage.getItem(keyFor(projectId)) ?? ''), address);
}

export function rememberView(projectId: string, definition: string): void {
  try {
    localStorage.setItem(keyFor(projectId), definition);
  } catch {
    // The storage is full, and the address still has the view.
  }
}

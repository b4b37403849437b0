import { inject } from '@angular/core';
import { GANTT, ScreenAddresses } from '../session/screen-addresses';
import { Viewer } from '../session/viewer';
import { type Address, readAddress } from './address';
import { readDefinition, withViewOf, writeDefinition } from './view-definition';

/**
 * The view that this user last had of a project's chart in this browser. Construct it where `inject` works.
 */
export class LastView {
  private readonly viewer = inject(Viewer);
  private readonly screens = inject(ScreenAddresses);
  private readonly key: string;

  constructor(projectId: string) {
    this.key = this.viewer.ownKey(`longpole.view.${projectId}`);
  }

  /** What the page opens with. A bare address returns to the place that was left in this tab. */
  openingAddress(): Address {
    // Back can lead to an address that the last person to sign in left behind.
    const isOwn = (history.state?.user ?? this.viewer.id()) === this.viewer.id();
    if (!isOwn) return this.addressFor('');
    if (location.search) return this.addressFor(location.search);
    return withViewOf(this.view(), readAddress(this.screens.queryOf(GANTT)));
  }

  /** The address of a query, with the last view unless it carries one. */
  addressFor(query: string): Address {
    const address = readAddress(query);
    const carriesView = writeDefinition(address) !== writeDefinition(readAddress(''));
    return carriesView ? address : withViewOf(this.view(), address);
  }

  remember(definition: string): void {
    try {
      localStorage.setItem(this.key, definition);
    } catch {
      // The storage is full, and the address still has the view.
    }
  }

  private view(): Address {
    return readDefinition(localStorage.getItem(this.key) ?? '');
  }
}

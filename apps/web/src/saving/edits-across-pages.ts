import { effect, inject, untracked } from '@angular/core';
import { EditStorage, OUTBOX } from '@longpole/client';
import { Viewer } from '../session/viewer';
import { OpenEditors } from './open-editors';

/** Unsaved edits outlive a reload or a closed tab. Call it once, where `inject` works. */
export function keepEditsAcrossPages(): void {
  const outbox = inject(OUTBOX);
  const editors = inject(OpenEditors);
  const viewer = inject(Viewer);

  // Whose edits to take over is not known until the server has said who is signed in.
  const waitingForViewer = effect(() => {
    const user = viewer.user();
    if (user === undefined) return;
    outbox.headers = user ? { 'Longpole-User': user.id } : {};
    untracked(() => outbox.useStorage(new EditStorage(localStorage, viewer.id())));
    waitingForViewer.destroy();
  });

  addEventListener('online', () => outbox.hurry());
  addEventListener('beforeunload', (event) => {
    if (viewer.isSigningOut) return;
    if (outbox.isSending() || editors.haveText() || !outbox.store()) event.preventDefault();
  });
  addEventListener('pagehide', () => {
    editors.closePage();
    outbox.store(true);
  });
  addEventListener('pageshow', () => outbox.store(false));
}

import { DestroyRef, inject, Injectable, signal } from '@angular/core';
import type { TrackedEdit } from '@longpole/client';

/** A cell, field, form or upload that is on the screen. */
export interface OpenEditor {
  /** Whether it shows this edit and its state itself. */
  shows(edit: TrackedEdit): boolean;
  /** Whether it holds text that the outbox does not have yet. */
  hasText?(): boolean;
  /** Hands that text to the outbox. */
  close?(what: 'page' | 'editor'): void;
}

/** Knows every editor on the screen, so that none goes with its text, and no edit is left unshown. */
@Injectable({ providedIn: 'root' })
export class OpenEditors {
  private readonly editors = signal<readonly OpenEditor[]>([]);

  /** Call it where `inject` works. The editor is closed when its component is destroyed. */
  add(editor: OpenEditor): void {
    this.editors.update((editors) => [...editors, editor]);
    inject(DestroyRef).onDestroy(() => {
      this.editors.update((editors) => editors.filter((other) => other !== editor));
      if (editor.hasText?.()) editor.close?.('editor');
    });
  }

  show(edit: TrackedEdit): boolean {
    return this.editors().some((editor) => editor.shows(edit));
  }

  haveText(): boolean {
    return this.editors().some((editor) => editor.hasText?.());
  }

  closePage(): void {
    for (const editor of this.editors()) if (editor.hasText?.()) editor.close?.('page');
  }
}

import { expect, type Locator } from '@playwright/test';
import type { EditorCase } from './editors';
import type { Office } from './office';

/** Any word on the screen that an edit is not saved, or not known to be. */
const UNSETTLED = /Saving…|Waiting|Not confirmed|Not saved/;

/**
 * One editor in one office: the steps that the faults are made of, and the two ways in which they may end.
 */
export class Trial {
  private revisionsByOthers = 0;

  constructor(
    readonly office: Office,
    readonly editor: EditorCase,
  ) {}

  /** Opens the editor and types into it. */
  async begin() {
    const { office, editor } = this;
    await editor.prepare?.(office);
    this.revisionsByOthers = await this.revision();
    await office.visit(editor.at);
    if (Array.isArray(editor.open)) await office.click(...editor.open.map((name) => this.tagged(name)));
    else await editor.open?.(office);
    for (const [label, text] of Object.entries(editor.fill ?? {})) {
      const boxes = office.page
        .locator('input, textarea')
        .and(office.page.getByLabel(label, { exact: true }));
      await this.inDialogIfAny(boxes).first().fill(this.tagged(text));
    }
    if (typeof editor.submit === 'string') await this.button(editor.submit).click({ trial: true });
    else if (editor.submit) await office.project.timeline.bar('Dig').waitFor();
  }

  async submit() {
    const { submit } = this.editor;
    if (typeof submit === 'function') await submit(this.office);
    else if (submit) await this.button(submit).click();
    else await this.office.page.keyboard.press('Tab');
  }

  /**
   * The second click comes after the server has answered the first, when the screen may have changed under
   * it.
   */
  async submitTwice() {
    const { page } = this.office;
    await this.submit();
    if (typeof this.editor.submit !== 'string') return page.keyboard.press('Tab');
    await this.expectSavedOnce();
    await page.mouse.down({ clickCount: 2 });
    await page.mouse.up({ clickCount: 2 });
  }

  async colleagueEdits() {
    await this.office.edit(this.editor.clash ?? { updateTask: { id: 2, changes: { notes: 'Theirs' } } });
    this.revisionsByOthers++;
  }

  async savedCount() {
    return (await this.editor.count?.(this.office)) ?? (await this.revision()) - this.revisionsByOthers;
  }

  async expectOnScreen(words: RegExp | string) {
    await expect.poll(async () => (await this.office.screenText()).replace(/\s+/g, ' ')).toMatch(words);
  }

  async expectSavedOnce() {
    const { office, editor } = this;
    await expect.poll(() => this.savedCount()).toBeGreaterThan(0);
    await expect.poll(() => office.screenText()).not.toMatch(UNSETTLED);
    expect(await this.savedCount()).toBe(1);
    const stored = editor.stored ?? this.text;
    if (editor.count || stored === undefined) return;
    expect(await (await office.api.fetch(`/export/${office.projectId}.json`)).text()).toContain(stored);
  }

  async expectKept(reason: RegExp) {
    await this.expectOnScreen(reason);
    await this.expectOnScreen(this.text ?? '');
    expect(await this.savedCount()).toBe(0);
  }

  private get text() {
    return Object.values(this.editor.fill ?? {})
      .map((text) => this.tagged(text))
      .at(0);
  }

  private tagged(text: string) {
    return text.replace('TAG', this.office.tag);
  }

  private button(name: string) {
    return this.office.page.getByRole('button', { name: this.tagged(name), exact: true }).first();
  }

  /** A dialog is loaded when it is asked for, so the page behind it may have a box of the same name. */
  private inDialogIfAny(boxes: Locator) {
    const { open, submit } = this.editor;
    const opensDialog = open !== undefined && (typeof submit === 'string' || String(open).endsWith('…'));
    return opensDialog ? this.office.project.dialog.locator(boxes) : boxes;
  }

  private async revision() {
    return (await this.office.ask<{ revision: number }>('revision')).revision;
  }
}

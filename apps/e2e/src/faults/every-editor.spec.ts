import { expect } from '@playwright/test';
import { type EditorCase, EDITORS } from './editors';
import { test } from './office';
import { Trial } from './trial';

interface Fault {
  name: string;
  suits?(editor: EditorCase): boolean;
  /** It begins with the edit typed, and ends with the edit saved once, or on the screen with its reason. */
  run(trial: Trial): Promise<void>;
}

const hasText = ({ fill }: EditorCase) => fill !== undefined;

const FAULTS: Fault[] = [
  {
    name: 'offline before the request',
    async run(trial) {
      await trial.office.page.context().setOffline(true);
      await trial.submit();
      await trial.expectKept(/will be sent as soon as it can be/);
      await trial.office.page.context().setOffline(false);
      await trial.expectSavedOnce();
    },
  },
  {
    name: 'the reply lost',
    async run(trial) {
      trial.office.network.fault = 'replies lost';
      await trial.submit();
      await trial.expectOnScreen(/Not confirmed/);
      expect(await trial.office.screenText()).not.toMatch(/not saved|Nothing was imported/i);
      trial.office.network.fault = null;
      await trial.expectSavedOnce();
    },
  },
  {
    name: 'a conflict',
    suits: (editor) => hasText(editor) && !editor.count,
    async run(trial) {
      await trial.colleagueEdits();
      await trial.submit();
      await (trial.editor.clash ? trial.expectKept(/Someone has changed/) : trial.expectSavedOnce());
    },
  },
  {
    name: 'a double click',
    suits: ({ submit }) => typeof submit !== 'function',
    async run(trial) {
      await trial.submitTwice();
      // Whatever the second click might send is answered before this page is.
      await trial.office.page.reload();
      await trial.expectSavedOnce();
    },
  },
  {
    name: 'closed while it waits',
    async run(trial) {
      trial.office.network.fault = 'writes blocked';
      await trial.submit();
      await trial.expectOnScreen(/Not confirmed/);
      await goBack(trial);
      await expect(trial.office.tray).toContainText('keeps asking');
      trial.office.network.fault = null;
      await trial.expectSavedOnce();
    },
  },
  {
    name: 'closed mid-edit',
    suits: hasText,
    async run(trial) {
      await goBack(trial);
      // To leave a field is to save it, while a form waits for its button.
      const isForm = trial.editor.submit !== undefined;
      if (isForm) return trial.expectKept(/closed before this was saved/);
      const isKept = async () => /left before this was saved/.test(await trial.office.screenText());
      await expect.poll(async () => (await isKept()) || (await trial.savedCount()) > 0).toBe(true);
      await ((await isKept()) ? trial.expectKept(/Not saved/) : trial.expectSavedOnce());
    },
  },
  {
    name: 'a reload mid-edit',
    suits: hasText,
    async run(trial) {
      await trial.office.page.reload();
      await trial.expectKept(/before this was saved/);
    },
  },
  {
    name: 'a reload before the reply',
    async run(trial) {
      trial.office.network.fault = 'replies withheld';
      await trial.submit();
      await trial.office.network.withheld();
      trial.office.network.fault = null;
      await trial.office.page.reload();
      if (!trial.editor.isNotStored) return trial.expectSavedOnce();
      await expect(trial.office.tray).toContainText('Check whether this took effect');
      expect(await trial.savedCount()).toBe(1);
    },
  },
];

/** The browser's Back button, to another screen of the app. */
async function goBack({ office: { page }, editor }: Trial) {
  const elsewhere = editor.at === '/account' ? '/' : '/account';
  await page.evaluate((path) => {
    const here = location.href;
    history.replaceState(null, '', path);
    history.pushState(null, '', here);
    history.back();
  }, elsewhere);
  await expect(
    page.getByRole('heading', { name: elsewhere === '/' ? 'Projects' : 'Your account', exact: true }),
  ).toBeVisible();
}

test.describe.configure({ mode: 'parallel' });

for (const editor of EDITORS) {
  for (const fault of FAULTS.filter(({ suits }) => suits?.(editor) ?? true)) {
    test(`${editor.name}: ${fault.name}`, async ({ office }) => {
      const trial = new Trial(office, editor);
      await trial.begin();
      await fault.run(trial);
    });
  }
}

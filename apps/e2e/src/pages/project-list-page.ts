import type { Locator, Page } from '@playwright/test';

export class ProjectListPage {
  constructor(private readonly page: Page) {}

  async open() {
    await this.page.goto('/');
  }

  row(name: string) {
    return this.page.getByRole('row').filter({ has: this.page.getByRole('link', { name, exact: true }) });
  }

  async choose(name: string, text: string) {
    await this.page
      .getByLabel('File to import')
      .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
    return this.importOf(name);
  }

  async drop(name: string, text: string) {
    const dataTransfer = await this.page.evaluateHandle(
      (file) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([file.text], file.name));
        return transfer;
      },
      { name, text },
    );
    await this.page.getByRole('main').dispatchEvent('drop', { dataTransfer });
    return this.importOf(name);
  }

  private importOf(name: string) {
    return this.page.getByRole('region', { name: `Import of ${name}` });
  }

  /** A sheet is previewed first. */
  async confirm(card: Locator) {
    await card.getByRole('button', { name: 'Import' }).click();
    return card;
  }
}

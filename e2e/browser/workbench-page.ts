import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { fileTitle } from '../../runtime/trace/explain/names.ts';

/** A lesson or the playground, as a learner uses it. */
export class WorkbenchPage {
  readonly editor: Locator;
  readonly timeline: Locator;
  readonly currentStep: Locator;
  readonly pictures: Locator;
  readonly output: Locator;
  readonly fault: Locator;

  constructor(readonly page: Page) {
    // Monaco keeps other files ready behind the open one. The light editor has no panes.
    this.editor = page.locator('#editor .code-pane:not(.shut), #editor:not(:has(.code-pane))');
    this.timeline = page.getByRole('region', { name: 'Timeline' });
    this.currentStep = this.timeline.locator('button[aria-current="step"]');
    this.pictures = page.getByRole('region', { name: 'Session and database' });
    this.output = page.getByRole('region', { name: 'Output' });
    this.fault = page.getByRole('region', { name: 'Code' }).getByRole('alert');
  }

  async open(url: string): Promise<void> {
    await this.page.goto(url);
    await this.editor.locator('.monaco-editor').waitFor();
    await this.settle();
  }

  /** Waits until the newest edit has run. */
  async settle(): Promise<void> {
    await this.page.locator('[data-run-phase="idle"]').waitFor();
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  tab(path: string): Locator {
    return this.page.getByRole('tab', { name: fileTitle(path) }).filter({ has: this.page.getByTitle(path) });
  }

  async openFile(path: string): Promise<void> {
    const list = this.page.getByRole('combobox', { name: 'Open file' });
    await ((await list.isVisible()) ? list.selectOption(path) : this.tab(path).click());
  }

  async addFile(path: string): Promise<void> {
    await this.button('New file').click();
    await this.page.getByRole('textbox', { name: 'Path' }).fill(path);
    await this.button('Add').click();
  }

  /** For a test that needs no run, and would only wait for Postgres to start beside it. */
  async holdPostgresBack(): Promise<void> {
    await this.page.route(/\.(wasm|data|bin)$/, () => undefined);
  }

  step(text: string | RegExp): Locator {
    return this.timeline.locator('button.step').filter({ hasText: text });
  }

  /** Replaces a file's text in Monaco, and does not wait for the run. */
  async write(path: string, text: string): Promise<void> {
    await this.tab(path).click();
    await this.editor.getByRole('textbox').focus();
    await this.page.keyboard.press('ControlOrMeta+A');
    // Monaco would indent typed text line by line.
    await this.editor.getByRole('textbox').evaluate((box, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', pasted);
      box.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    }, text);
  }

  async edit(path: string, text: string): Promise<void> {
    await this.write(path, text);
    await this.settle();
  }
}

/** Every test also proves that the page throws nothing, and asks for nothing outside the site's own folder. */
export const test = base.extend<{ workbench: WorkbenchPage }>({
  workbench: async ({ page, baseURL }, use) => {
    const problems: string[] = [];
    page.on('pageerror', (error) => problems.push(String(error.stack)));
    page.on('response', (response) => {
      if (response.url().startsWith('http') && !response.url().startsWith(String(baseURL)))
        problems.push(response.url());
    });
    await use(new WorkbenchPage(page));
    expect(problems).toEqual([]);
  },
});

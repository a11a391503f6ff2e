import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test as base } from '@playwright/test';
import { startServer } from '../support/server.ts';
import { STORY } from '../support/texts.ts';

export const textFile = (name, content) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });

const AXE = new URL(import.meta.resolve('axe-core/axe.min.js'));

/** Runs in the page, since axe's whole report takes longer to send than to make. */
async function seriousFindings(options) {
  const dialogs = document.querySelectorAll('[role=dialog]');
  const scope = dialogs.length > 0 ? dialogs : document;
  const { violations } = await window.axe.run(scope, { ...options, resultTypes: ['violations'] });
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}

/** The bytes of project files, by the steps that made them. */
const prepared = new Map();

const alignStory = (app) => app.addTexts();

async function extractStory(app) {
  await app.addTexts();
  await app.button('Dictionary').click();
  await app.button('Extract').click();
  await expect(app.selected).toBeVisible();
}

/** The built app in browser mode on a folder of its own, with the steps that many tests share. */
class App {
  home = mkdtempSync(join(tmpdir(), 'slovnik-'));
  projectFile = join(this.home, 'Work.slovnik');
  server;
  page;

  constructor(page) {
    this.page = page;
  }

  async start() {
    this.server = await startServer(this.home);
    await this.page.goto(this.server.address);
  }

  /** Kills the app without warning, starts it again and reopens the project from the recent ones. */
  async restart() {
    await this.saved();
    await this.page.goto('about:blank');
    await this.server.stop('SIGKILL');
    await this.start();
    await this.page.getByRole('list', { name: 'Recent projects' }).getByRole('button').first().click();
  }

  saved() {
    return expect(this.page.locator('.status-bar')).toHaveAttribute('aria-busy', 'false');
  }

  /** A dialog's edit can show behind it a moment before it closes, and until then the keys are its own. */
  dialogClosed() {
    return expect(this.page.getByRole('dialog')).toHaveCount(0);
  }

  /** Themes differ in colour alone, so the dark one needs only the rules about colour. A dialog is audited alone. */
  async expectAccessible(what) {
    if (await this.page.evaluate(() => !window.axe)) await this.page.evaluate(readFileSync(AXE, 'utf8'));
    for (const [colorScheme, options] of [
      ['dark', { runOnly: ['color-contrast', 'link-in-text-block'] }],
      ['light', {}],
    ]) {
      await this.page.emulateMedia({ colorScheme });
      await expect(this.page.locator('html')).toHaveAttribute('data-theme', colorScheme);
      expect.soft(await this.page.evaluate(seriousFindings, options), `${what}, ${colorScheme}`).toEqual([]);
    }
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: typeof name === 'string' });
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async choose(menu, item) {
    await this.button(menu).click();
    await this.page.getByRole('menuitem', { name: item }).click();
    await expect(this.page.getByRole('menu')).toHaveCount(0);
  }

  async pick(open, file) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), open()]);
    await chooser.setFiles(file);
  }

  async downloaded(start) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), start()]);
    return { name: download.suggestedFilename(), text: readFileSync(await download.path(), 'utf8') };
  }

  exported(item) {
    return this.downloaded(() => this.choose('Export', item));
  }

  async call(method, args = {}) {
    const response = await this.page.request.post(`${this.server.address}api/${method}`, { data: args });
    const { value, problem } = await response.json();
    expect(problem).toBeUndefined();
    return value;
  }

  async createProject() {
    await this.call('app.createProject', { path: this.projectFile });
    // The top bar names the project a moment before the keys work.
    await expect(this.button('Add texts…')).toBeVisible();
  }

  /** Opens a copy of the project that `steps` make of a new one. A worker process takes the steps only once. */
  async openPrepared(steps) {
    if (!prepared.has(steps)) {
      await this.createProject();
      await steps(this);
      await this.saved();
      // The test that took the steps starts from the same state as those after it.
      await this.page.goto('about:blank');
      await this.server.stop();
      prepared.set(steps, readFileSync(this.projectFile));
      rmSync(this.home, { recursive: true });
      mkdirSync(this.home);
      await this.start();
    }
    writeFileSync(this.projectFile, prepared.get(steps));
    await this.call('app.openProject', { path: this.projectFile });
    await expect(this.selected).toBeVisible();
  }

  /** A project with the story aligned, on the Alignment screen. */
  openStory() {
    return this.openPrepared(alignStory);
  }

  /** A project with the story's dictionary extracted, on the Dictionary screen. */
  async openDictionary() {
    await this.openPrepared(extractStory);
    await this.button('Dictionary').click();
    await expect(this.page.getByRole('article', { name: 'Selected entry' })).toBeVisible();
  }

  async pickTexts({ en, ru } = STORY) {
    await this.button('Add texts…').click();
    await this.pick(() => this.button(/^Original/).click(), textFile('Story.en.txt', en));
    await this.pick(() => this.button(/^Translation/).click(), textFile('Story.ru.txt', ru));
  }

  async addTexts(texts) {
    await this.pickTexts(texts);
    await this.button('Align').click();
    await this.dialogClosed();
    await expect(this.selected).toBeVisible();
  }

  get rows() {
    return this.page.locator('[data-main-list]').getByRole('option');
  }

  get selected() {
    return this.page.locator('[data-main-list]').getByRole('option', { selected: true });
  }
}

export const test = base.extend({
  app: async ({ page }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.stack));
    page.on(
      'console',
      (message) => message.text().includes('Content Security Policy') && faults.push(message.text()),
    );
    page.on(
      'request',
      (request) => /^(http:\/\/127\.0\.0\.1:|data:|blob:)/.test(request.url()) || faults.push(request.url()),
    );
    const app = new App(page);
    await app.start();
    await use(app);
    await page.screenshot({ path: test.info().outputPath('screen.png') });
    await app.server.stop();
    rmSync(app.home, { recursive: true, force: true });
    expect(faults).toEqual([]);
  },
});

export { expect };

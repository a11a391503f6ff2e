import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { findBrowser } from '../support/browser.ts';
import { startServer } from '../support/server.ts';
import { readLines, readPairs } from './files.ts';
import { printTable } from './table.ts';

const SIZE = 100_000;
const FRAMES = 240;
const KEYS = 60;

const repeated = (lines) =>
  Array.from({ length: SIZE }, (_, index) => lines[index % lines.length]).join('\n');
const upload = (text) => ({ name: 'bench.txt', base64: Buffer.from(text).toString('base64') });

function row(label, times) {
  const sorted = times.toSorted((a, b) => a - b);
  return [label, ...[0.5, 0.95].map((share) => sorted[Math.floor(share * sorted.length)].toFixed(0))];
}

/** The time from each frame to the next, while the list is scrolled or the matrix zoomed once a frame. */
function frameTimes(page, what) {
  return page.evaluate(
    async ([action, frames]) => {
      const list = document.querySelector('[data-main-list]');
      const canvas = document.querySelector('.matrix canvas');
      const { x, y, width, height } = canvas?.getBoundingClientRect() ?? {};
      const times = [];
      let last = await new Promise(requestAnimationFrame);
      for (let frame = 0; frame < frames; frame++) {
        const wheel = {
          deltaY: frame < frames / 2 ? 32 : -32,
          clientX: x + width / 2,
          clientY: y + height / 2,
        };
        if (action === 'scroll') list.scrollTop += 40;
        else canvas.dispatchEvent(new WheelEvent('wheel', wheel));
        const now = await new Promise(requestAnimationFrame);
        times.push(now - last);
        last = now;
      }
      return times;
    },
    [what, FRAMES],
  );
}

/** The time from a key going down to a change in the text of each of some elements. */
async function keyTimes(page, keys, selectors) {
  const samples = [];
  for (const key of keys) {
    await page.waitForTimeout(300);
    const watch = await page.evaluateHandle((watched) => {
      let pressed;
      addEventListener('keydown', (event) => (pressed = event.timeStamp), { capture: true, once: true });
      const read = (selector) => document.querySelector(selector)?.textContent;
      const changed = async (selector, before = read(selector)) => {
        while (read(selector) === before) await new Promise((resolve) => setTimeout(resolve, 2));
        return performance.now() - pressed;
      };
      return { times: Promise.all(watched.map((selector) => changed(selector))) };
    }, selectors);
    await page.keyboard.press(key);
    samples.push(await watch.evaluate(({ times }) => times));
  }
  return selectors.map((_, index) => samples.map((sample) => sample[index]));
}

async function addLongPair(call, path) {
  const pairs = readPairs(path);
  const text = (side, language) => ({ file: upload(repeated(pairs.map((pair) => pair[side]))), language });
  await call('alignment.add', {
    title: 'Long',
    presplit: true,
    source: text('source', 'en'),
    target: text('target', 'ru'),
  });
}

async function addEntries(call, path) {
  const pairs = readPairs(path);
  const lines = Array.from({ length: 2 * SIZE }, (_, index) => {
    const { source, target } = pairs[index % pairs.length];
    return `${source}${'s'.repeat(index / pairs.length)}\t${target}`;
  });
  const languages = { from: 'en', to: 'ru' };
  await call('resources.addDictionary', { languages, files: [upload(lines.join('\n'))], as: 'entries' });
}

async function alignmentScreen(page, open) {
  const opening = await open();
  await page.locator('.matrix canvas[aria-busy=false]').waitFor();
  await page.locator('.doubt-strip').click();
  await page.waitForTimeout(1000);
  const selected = '[data-main-list] [aria-selected=true]';
  const [moves] = await keyTimes(page, Array(KEYS).fill('ArrowDown'), [selected]);
  const [confirms] = await keyTimes(page, Array(KEYS).fill('Enter'), [selected]);
  return [
    row('Opening the project', [opening]),
    row('A key that moves the selection', moves),
    row('A key that confirms a link', confirms),
    row('A frame, scrolling the pairs', await frameTimes(page, 'scroll')),
    row('A frame, zooming the matrix out and in', await frameTimes(page, 'zoom')),
  ];
}

async function addRules(call, path) {
  const id = await call('rules.add', { pack: 'fr' });
  await call('trial.addNames', { id, names: upload(repeated(readLines(path))) });
  const { text } = await call('rules.text', { id });
  // Each keystroke changes what every a becomes, and so both the list and its accuracy.
  await call('rules.setText', { id, writer: 'bench', text: `${text}\na -> only а` });
}

async function rulesScreen(page, open) {
  const opening = await open();
  await page.locator('.accuracy').waitFor();
  await page.locator('.rule-editor .view-lines').click();
  await page.keyboard.press('Control+End');
  const keys = Array.from({ length: 10 }, (_, index) => (index % 2 ? 'Backspace' : 'x'));
  const [names, counts] = await keyTimes(page, keys, ['[data-main-list]', '.accuracy']);
  return [
    row('Opening the project', [opening]),
    row('A keystroke, until the names in view change', names),
    row('A keystroke, until hit counts and accuracy do', counts),
    row('A frame, scrolling the names', await frameTimes(page, 'scroll')),
  ];
}

async function dictionaryScreen(page, open) {
  const opening = await open();
  const detail = ['.entry h1'];
  await page.locator(detail[0]).waitFor();
  const [reviews] = await keyTimes(page, Array(KEYS).fill('r'), detail);
  await page.getByRole('button', { name: /^Accepted/ }).click();
  await page.waitForTimeout(1000);
  const [filtered] = await keyTimes(page, Array(KEYS).fill('r'), detail);
  const sorting = performance.now();
  await page.getByRole('button', { name: 'Most useful first' }).click();
  await page.getByRole('menuitem', { name: 'Alphabetical' }).click();
  await page.locator('[data-main-list] .row').first().waitFor();
  const sorted = performance.now() - sorting;
  const frames = await frameTimes(page, 'scroll');
  await page.getByRole('searchbox').focus();
  const [searches] = await keyTimes(page, [...'marina', ...Array(6).fill('Backspace')], ['.list-options']);
  return [
    row('Opening the project', [opening]),
    row('A review key, until the next entry is there', reviews),
    row('The same, where the entry leaves the list', filtered),
    row('Sorting by the alphabet, the first time', [sorted]),
    row('A keystroke in the search', searches),
    row('A frame, scrolling the entries', frames),
  ];
}

/** A screen that is not the one on which the project opens, until its first row is in full and then key by key. */
const reviewedScreen = (tab, key) => async (page, open) => {
  await open();
  const start = performance.now();
  await page.getByRole('navigation').getByRole('button', { name: tab }).click();
  await page.locator('.entry h1').waitFor();
  const turning = performance.now() - start;
  await page.waitForTimeout(1000);
  const [reviews] = await keyTimes(page, Array(KEYS).fill(key), ['.entry h1']);
  return [
    row('Turning to the screen', [turning]),
    row('A review key, until the next word is there', reviews),
  ];
};

/**
 * Drives the built app in Chromium, on `bitext/news.en-ru.tsv.gz` and `names/mixed.tsv.gz` repeated to size. One project
 * holds it all, and opens on the screen of its last edit.
 */
export async function screens(dataFolder) {
  const [news, names, corpus] = [
    'bitext/news.en-ru.tsv.gz',
    'names/mixed.tsv.gz',
    'vietnamese/corpus.txt.gz',
  ].map((file) => join(dataFolder, file));
  const missing = [news, names, corpus].find((path) => !existsSync(path));
  if (missing) return console.log(`Skipped: there is no ${missing}.`);

  const home = mkdtempSync(join(tmpdir(), 'slovnik-bench-'));
  const server = await startServer(home);
  const browser = await chromium.launch(await findBrowser());
  const call = async (method, args = {}) => {
    const response = await fetch(`${server.address}api/${method}`, {
      method: 'POST',
      body: JSON.stringify(args),
    });
    const { value, problem } = await response.json();
    if (problem) throw new Error(JSON.stringify(problem));
    return value;
  };
  const measure = async (title, screen) => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, locale: 'en-US' });
    page.setDefaultTimeout(120_000);
    const open = async () => {
      await call('app.closeProject');
      await page.goto(server.address);
      const recent = page.getByRole('button', { name: /^Large/ });
      await recent.waitFor();
      const start = performance.now();
      await recent.click();
      await page.locator('[data-main-list] .row').first().waitFor();
      return performance.now() - start;
    };
    printTable(`${title}, ms`, ['', 'median', '95th percentile'], await screen(page, open));
    // These are times by the clock, which other programs can multiply.
    console.log(`Load average: ${loadavg()[0].toFixed(1)}`);
    await page.close();
  };
  try {
    await call('app.createProject', { path: join(home, 'Large') });
    await addLongPair(call, news);
    await addEntries(call, names);
    await measure('The Dictionary screen, with 200,000 entries and 100,000 pairs', dictionaryScreen);
    await call('alignment.edit', { id: 1, edit: { type: 'confirm', index: 0 } });
    await measure('The Alignment screen, in the same project', alignmentScreen);
    await addRules(call, names);
    await measure('The Rules screen, with 100,000 names as well', rulesScreen);
    await measure('The Spelling screen, on the 100,000 English sentences', reviewedScreen('Spelling', 'i'));
    const files = [{ name: 'corpus.txt.gz', base64: readFileSync(corpus, 'base64') }];
    await call('words.addTexts', { language: 'vi', files });
    await call('words.discover', { language: 'vi' });
    await call('rules.rename', { id: 1, title: 'Last edited' });
    await measure('The Words screen, with the Vietnamese corpus as well', reviewedScreen('Words', 'a'));
  } catch (error) {
    console.error(`The server wrote: ${server.errors()}`);
    throw error;
  } finally {
    await browser.close();
    await server.stop();
    rmSync(home, { recursive: true });
  }
}

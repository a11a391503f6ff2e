/** Browser mode in a window with no tabs or address bar, which browsers of the Chromium family give with `--app`. */
import { spawn } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { posix, win32 } from 'node:path';
import type { BrowserHost } from '../browser/server.ts';

/** Edge is last: it comes with Windows, and any other is there by the user's choice. Opera has no `--app`. */
const BROWSERS = [
  {
    linux: ['google-chrome', 'google-chrome-stable', 'com.google.Chrome'],
    mac: 'Google Chrome',
    windows: 'Google/Chrome/Application/chrome.exe',
  },
  {
    linux: [
      'chromium',
      'chromium-browser',
      'org.chromium.Chromium',
      'io.github.ungoogled_software.ungoogled_chromium',
    ],
    mac: 'Chromium',
    windows: 'Chromium/Application/chrome.exe',
  },
  {
    linux: ['yandex-browser', 'yandex-browser-stable', 'ru.yandex.Browser'],
    mac: 'Yandex',
    windows: 'Yandex/YandexBrowser/Application/browser.exe',
  },
  {
    linux: ['brave-browser', 'brave', 'com.brave.Browser'],
    mac: 'Brave Browser',
    windows: 'BraveSoftware/Brave-Browser/Application/brave.exe',
  },
  {
    linux: ['vivaldi', 'vivaldi-stable', 'vivaldi.vivaldi-stable', 'com.vivaldi.Vivaldi'],
    mac: 'Vivaldi',
    windows: 'Vivaldi/Application/vivaldi.exe',
  },
  {
    linux: ['microsoft-edge', 'microsoft-edge-stable', 'com.microsoft.Edge'],
    mac: 'Microsoft Edge',
    windows: 'Microsoft/Edge/Application/msedge.exe',
  },
];

/** Where the browsers may be, best first. */
export function browserPlaces(platform: NodeJS.Platform, env: NodeJS.ProcessEnv, home: string): string[] {
  if (platform === 'win32') {
    const folders = [env.ProgramFiles, env['ProgramFiles(x86)'], env.LOCALAPPDATA];
    return BROWSERS.flatMap(({ windows }) =>
      folders.flatMap((folder) => (folder ? win32.join(folder, windows) : [])),
    );
  }
  if (platform === 'darwin')
    return BROWSERS.flatMap(({ mac }) =>
      ['/', home].map((folder) => posix.join(folder, 'Applications', `${mac}.app`)),
    );
  const folders = new Set([
    ...(env.PATH ?? '').split(':').filter((folder) => posix.isAbsolute(folder)),
    '/snap/bin',
    '/var/lib/flatpak/exports/bin',
    posix.join(env.XDG_DATA_HOME || posix.join(home, '.local/share'), 'flatpak/exports/bin'),
  ]);
  return BROWSERS.flatMap(({ linux }) =>
    linux.flatMap((name) => [...folders].map((folder) => posix.join(folder, name))),
  );
}

/** SLOVNIK_BROWSER names the one to use, or is `default` for a tab of the default browser. */
function installedBrowsers(): string[] {
  const chosen = process.env.SLOVNIK_BROWSER;
  if (chosen) return chosen === 'default' ? [] : [chosen];
  const found = browserPlaces(process.platform, process.env, homedir()).filter((place) => existsSync(place));
  // One program often has several names. Every snap is a link to `snap`, which goes by the link's name.
  const programs = Map.groupBy(found, (place) => (place.startsWith('/snap/') ? place : realpathSync(place)));
  return Array.from(programs.values(), ([first]) => first!);
}

/** How long a browser may take to ask for the page before another is tried. A snap's first start is slow. */
const STARTING_MS = 60_000;

/**
 * The user's own profile is used, which a snap or a Flatpak can reach. A browser that is already running is handed the
 * address and the new process ends at once, so only the request for the page shows that there is a window.
 */
function showsPage(browser: string, host: Pick<BrowserHost, 'invite'>): Promise<boolean> {
  const { address, accepted } = host.invite();
  const flags = [`--app=${address}`, '--no-first-run', '--no-default-browser-check'];
  // Detached, so that Ctrl+C here does not end the browser and the user's other windows with it.
  const options = { detached: true, stdio: 'ignore' } as const;
  return new Promise<boolean>((settle) => {
    const child = browser.endsWith('.app')
      ? spawn('/usr/bin/open', ['-n', '-a', browser, '--args', ...flags], options)
      : spawn(browser, flags, options);
    child.unref();
    child.on('error', () => settle(false));
    child.on('exit', (code) => code === 0 || settle(false));
    setTimeout(settle, STARTING_MS, false).unref();
    void accepted.then(() => settle(true));
  }).catch(() => false);
}

/** Returns whether a window opened. */
export async function openAppWindow(
  host: Pick<BrowserHost, 'invite'>,
  browsers = installedBrowsers(),
): Promise<boolean> {
  for (const browser of browsers) if (await showsPage(browser, host)) return true;
  return false;
}

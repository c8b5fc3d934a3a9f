import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

const onPath = () =>
  NAMES.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name))).find(
    existsSync,
  );

const executablePath = process.env.CHROMIUM_PATH || onPath();

/** For `describe.skipIf(skipBrowser)`. CI never skips: there a missing browser fails in `launchBrowser`. */
export const skipBrowser = executablePath === undefined && !process.env.CI;

if (skipBrowser) console.warn('Browser tests are skipped: put chromium on PATH, or set CHROMIUM_PATH.');

/** A headless Chromium that makes no requests of its own. The caller closes it. */
export function launchBrowser() {
  if (executablePath === undefined) throw new Error('No Chromium found: put chromium on PATH, or set CHROMIUM_PATH.');
  return chromium.launch({
    executablePath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  });
}

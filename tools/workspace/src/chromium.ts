import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];

/** The first on the PATH that has one of the names. */
export const findProgram = (names: string[]): string | undefined =>
  (process.env['PATH'] ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => existsSync(path));

/** The browser that CORSIM_CHROMIUM names, or else the first on the PATH. */
export const chromiumPath: string | undefined = process.env['CORSIM_CHROMIUM'] ?? findProgram(NAMES);

export const NO_CHROMIUM = 'No Chromium is on the PATH. Install it, or give its path in CORSIM_CHROMIUM.';

/** For Playwright. They keep the browser off the network, and let it draw without a GPU. */
export const launchOptions = {
  executablePath: chromiumPath,
  args: [
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
    '--enable-unsafe-swiftshader',
  ],
};

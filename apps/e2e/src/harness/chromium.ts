import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The headless shell comes first: it opens a page in two thirds of the time. */
const PROGRAM_NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
const OFFLINE = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
];

/**
 * `CHROMIUM_PATH`, an installed Chromium, or else the Linux build that an npm package ships. Nothing is
 * downloaded.
 */
export async function chromiumLaunchOptions(): Promise<{ executablePath: string; args: string[] }> {
  const folders = (process.env['PATH'] ?? '').split(delimiter);
  const installed = [
    ...PROGRAM_NAMES.flatMap((name) => folders.map((folder) => join(folder, name))),
    MAC_CHROME,
  ].find(existsSync);
  const executablePath =
    process.env['CHROMIUM_PATH'] ??
    installed ??
    (await (await import('@sparticuz/chromium')).default.executablePath());
  return { executablePath, args: OFFLINE };
}

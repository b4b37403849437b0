import { InvalidArgumentError, Option } from 'commander';
import { wholeNumber } from './whole-number';

export interface ServerOptions {
  port: number;
  host: string;
  auth?: boolean;
  corsOrigin?: string[];
  trustProxy: number;
  rateLimit?: number;
  memoryBudget: number;
  history: number;
  logLevel?: string;
}

export const REQUESTS_PER_MINUTE = 12_000;

function origins(text: string, earlier: string[] = []): string[] {
  const given = text.split(',').map((part) => part.trim());
  if (!given.every((part) => /^https?:\/\/[^/*]+\/?$/.test(part) && URL.canParse(part))) {
    throw new InvalidArgumentError('Write an origin as https://app.example.com.');
  }
  return [...earlier, ...given.map((part) => new URL(part).origin)];
}

/** Each can also be set in the environment: `--log-level` as `LONGPOLE_LOG_LEVEL`. */
function setting(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.env(`LONGPOLE_${option.name().replaceAll('-', '_').toUpperCase()}`);
}

export const dataOption = (): Option =>
  setting('--data <DIR>', "the embedded database's folder (DATABASE_URL selects another database)");

export const serverOptions = (): Option[] => [
  new Option('--port <N>', 'the port; 0 picks a free one')
    .env('PORT')
    .default(4000)
    .argParser(wholeNumber(0, 65535)),
  setting('--host <H>', 'the address to listen on; any but loopback requires accounts').default('127.0.0.1'),
  dataOption(),
  setting('--auth', 'require accounts on a loopback address too'),
  setting(
    '--cors-origin <ORIGINS>',
    'other sites whose pages may call the API, with commas between',
  ).argParser(origins),
  setting('--trust-proxy <N>', 'how many reverse proxies stand in front')
    .default(0)
    .argParser(wholeNumber(0, 10)),
  setting(
    '--rate-limit <N>',
    `requests a minute for each user; 0 for any number (default: ${REQUESTS_PER_MINUTE} with accounts, else 0)`,
  ).argParser(wholeNumber(0, 1e9)),
  setting('--memory-budget <MB>', 'memory for open projects').default(1024).argParser(wholeNumber(1, 1e6)),
  setting('--history <N>', 'revisions of each project kept for undo and history')
    .default(10_000)
    .argParser(wholeNumber(10, 1e9)),
  setting(
    '--log-level <LEVEL>',
    'of the JSON log on standard error (default: info, or warn at a terminal)',
  ).choices(['debug', 'info', 'warn', 'error', 'silent']),
];

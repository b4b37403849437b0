#!/usr/bin/env node
import { Command, InvalidArgumentError, Option } from 'commander';
import { CommandError } from './commands/command-error';

/** Set by the build, from package.json. */
declare const LONGPOLE_VERSION: string;

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

const program = new Command('longpole')
  .description('A self-hosted project scheduler.')
  .version(LONGPOLE_VERSION)
  .showHelpAfterError('Try --help.');

// Each command is loaded when it is called, so that `schedule` does not pay for the server.
program
  .command('serve')
  .description('serve the web app at / and the API at /graphql')
  .argument('[FILE...]', 'plans to import, unless an earlier start did')
  .addOption(new Option('--port <N>', 'the port; 0 picks a free one').env('PORT').default(4000).argParser(wholeNumber(0, 65535)))
  .option('--host <H>', 'the loopback address to listen on', '127.0.0.1')
  .option('--data <DIR>', "the embedded database's folder (DATABASE_URL selects another database)")
  .option('--demo <TASKS>', 'add a made-up plan of this many tasks', wholeNumber(1, 2_000_000))
  .action(async (files, options) => (await import('./commands/serve')).serve(files, options));

program
  .command('schedule')
  .description("print every task's dates and total slack")
  .argument('<FILE>', 'Microsoft Project XML, Primavera XER or CSV')
  .option('--json', 'print JSON instead of a table')
  .action(async (file, options) => (await import('./commands/schedule')).printSchedule(file, options));

program
  .command('explain')
  .description('say why a task has its dates')
  .argument('<FILE>', 'Microsoft Project XML, Primavera XER or CSV')
  .argument('<TASK>', "the task's id in the file, its activity id, or its name")
  .option('--json', 'print JSON instead of sentences')
  .action(async (file, task, options) => (await import('./commands/explain')).printExplanation(file, task, options));

program.parseAsync().catch((error: unknown) => {
  console.error(error instanceof CommandError ? error.message : error);
  process.exit(1);
});

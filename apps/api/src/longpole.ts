#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { Command, type Option } from 'commander';
import { CommandError } from './commands/command-error';
import { exportOptions, importOptions } from './options/files';
import { levellingOptions } from './options/levelling';
import { dataOption, serverOptions } from './options/server';
import { wholeNumber } from './options/whole-number';

/** Set by the build, from package.json. */
declare const LONGPOLE_VERSION: string;

// Otherwise graphql checks every type for a second copy of itself, on every field.
process.env['NODE_ENV'] ??= 'production';
// A pass over a million tasks is made of many small accessors, and takes a third less time if all are
// inlined.
setFlagsFromString('--max-inlined-bytecode-size-cumulative=4000');
setFlagsFromString('--max-inlined-bytecode-size-absolute=20000');

const program = new Command('longpole')
  .description('A self-hosted project scheduler.')
  .version(LONGPOLE_VERSION)
  .showHelpAfterError('Try --help.');

function command(name: string, ...shared: Option[]): Command {
  return shared.reduce((made, option) => made.addOption(option), program.command(name));
}

// Each command is loaded when it is called, so that `schedule` does not pay for the server.
command('serve', ...serverOptions(), ...importOptions())
  .description('serve the web app at / and the API at /graphql')
  .argument('[FILE...]', 'plans to import, unless an earlier start did')
  .option('--demo <TASKS>', 'add a made-up plan of this many tasks', wholeNumber(1, 2_000_000))
  .action(async (files, options) => (await import('./commands/serve')).serve(files, options));

command('schedule', ...levellingOptions(), ...importOptions())
  .description("print every task's dates and total slack")
  .argument('<FILE>', 'a plan in any format that Longpole reads')
  .option('--json', 'print JSON instead of a table')
  .action(async (file, options) => (await import('./commands/schedule')).printSchedule(file, options));

command('explain', ...importOptions())
  .description('say why a task has its dates')
  .argument('<FILE>', 'a plan in any format that Longpole reads')
  .argument('<TASK>', "the task's id in the file, its activity id, or its name")
  .option('--json', 'print JSON instead of sentences')
  .action(async (file, task, options) =>
    (await import('./commands/explain')).printExplanation(file, task, options),
  );

command('convert', ...importOptions(), ...exportOptions())
  .description('write a plan in another format')
  .argument('<IN>', 'a plan in any format that Longpole reads')
  .argument('<OUT>', 'the file to write; its extension gives the format')
  .action(async (from, to, options) => (await import('./commands/convert')).convert(from, to, options));

command('backup', dataOption())
  .description('write every project and account to one file, while the server runs or not')
  .argument('<FILE>', 'the file to write')
  .action(async (file, options) => (await import('./commands/backup')).backUp(file, options));

command('restore', dataOption())
  .description('fill a new data folder or an empty database from a backup')
  .argument('<FILE>', 'a backup by this or any earlier release')
  .action(async (file, options) => (await import('./commands/backup')).restore(file, options));

const user = command('user').description(
  'manage accounts; a password is asked for, or read from standard input',
);
const userCommand = (usage: string, description: string): Command =>
  user.command(usage).description(description).addOption(dataOption());

userCommand('add <NAME>', 'add a user; the first is an administrator')
  .option('--admin', 'make an administrator')
  .action(async (name, options) => (await import('./commands/users')).addUser(name, options));
userCommand('password <NAME>', "set a user's password, and end their sessions").action(
  async (name, options) => (await import('./commands/users')).setPassword(name, options),
);
userCommand('remove <NAME>', 'remove a user').action(async (name, options) =>
  (await import('./commands/users')).removeUser(name, options),
);
userCommand('list', 'list the users').action(async (options) =>
  (await import('./commands/users')).listUsers(options),
);

program.parseAsync().catch((error: unknown) => {
  console.error(error instanceof CommandError ? error.message : error);
  process.exit(1);
});

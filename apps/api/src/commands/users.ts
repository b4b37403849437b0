import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { Accounts } from '@longpole/accounts';
import { bundledPath } from '../bundled';
import { CommandError } from './command-error';
import { type DatabaseOptions, withStore } from './database';

/**
 * Typed twice and unseen at a terminal, or else the first line of standard input. An argument would show in
 * `ps`.
 */
async function readPassword(): Promise<string> {
  const { stdin, stderr } = process;
  const reader = createInterface({
    input: stdin,
    terminal: stdin.isTTY,
    output: new Writable({ write: (_, __, done) => done() }),
  });
  const lines = reader.on('SIGINT', () => process.exit(130))[Symbol.asyncIterator]();
  const ask = async (prompt: string): Promise<string> => {
    if (stdin.isTTY) stderr.write(prompt);
    const { value = '' } = await lines.next();
    if (stdin.isTTY) stderr.write('\n');
    return value;
  };
  const password = await ask('Password: ');
  const again = stdin.isTTY ? await ask('Again: ') : password;
  reader.close();
  if (again !== password) throw new CommandError('The two passwords differ.');
  return password;
}

/** Prints what `work` has to say. */
function withUsers(
  options: DatabaseOptions,
  work: (users: Accounts['users']) => Promise<string>,
): Promise<void> {
  return withStore(options, async (store) => {
    await store.migrate(bundledPath('migrations'));
    console.log(await work(new Accounts(store.people).users));
  });
}

export async function addUser(name: string, options: DatabaseOptions & { admin?: boolean }): Promise<void> {
  const password = await readPassword();
  await withUsers(options, async (users) => {
    const user = await users.add(name, password, options.admin ?? false);
    return `Added the ${user.isAdministrator ? 'administrator' : 'user'} ${user.name}.`;
  });
}

export async function setPassword(name: string, options: DatabaseOptions): Promise<void> {
  const password = await readPassword();
  await withUsers(
    options,
    async (users) => `Set the password of ${(await users.update(name, { password })).name}.`,
  );
}

export function removeUser(name: string, options: DatabaseOptions): Promise<void> {
  return withUsers(options, async (users) => {
    if (!(await users.remove(name))) throw new CommandError(`There is no user "${name}".`);
    return `Removed ${name}.`;
  });
}

export function listUsers(options: DatabaseOptions): Promise<void> {
  return withUsers(options, async (users) => {
    const lines = (await users.list()).map(
      ({ name, isAdministrator }) => name + (isAdministrator ? ' (administrator)' : ''),
    );
    return lines.join('\n') || 'There are no users yet.';
  });
}

import { execFileSync } from 'node:child_process';
import { chown, stat } from 'node:fs/promises';

export interface Account {
  uid: number;
  gid: number;
}

export const isRoot = (): boolean => process.getuid?.() === 0;

/** PostgreSQL refuses to run as root, so root hands the folder to `nobody` unless it has an owner already. */
export async function accountFor(folder: string): Promise<Account | undefined> {
  if (!isRoot()) return undefined;
  const { uid, gid } = await stat(folder);
  if (uid !== 0) return { uid, gid };
  const [nobody, group] = ['-u', '-g'].map((flag) =>
    Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' })),
  );
  await chown(folder, nobody, group);
  return { uid: nobody, gid: group };
}

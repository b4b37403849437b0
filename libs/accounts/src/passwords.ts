import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { AccountError } from './account-error';

/** 32 MiB, three times over. A hash names its own cost, so this can be raised without locking anyone out. */
const COST = [2 ** 15, 8, 3];
const KEY_BYTES = 32;
const SHORTEST = 10;
const LONGEST = 1000;

function derive(password: string, salt: Buffer, [N, r, p]: number[]): Promise<Buffer> {
  return new Promise((derived, fail) => {
    const options = { N, r, p, maxmem: 256 * N * r };
    scrypt(password.normalize('NFKC'), salt, KEY_BYTES, options, (error, key) =>
      error ? fail(error) : derived(key),
    );
  });
}

const hashText = (salt: Buffer, key: Buffer): string =>
  ['scrypt', COST.join(), salt.toString('base64'), key.toString('base64')].join('$');

export async function hashPassword(password: string): Promise<string> {
  if (password.length < SHORTEST || password.length > LONGEST) {
    throw new AccountError(
      'BAD_USER_INPUT',
      `A password must have ${SHORTEST} to ${LONGEST.toLocaleString('en')} characters.`,
    );
  }
  const salt = randomBytes(16);
  return hashText(salt, await derive(password, salt, COST));
}

/** With no hash it fails in the same time, so that the delay does not tell which names exist. */
export async function verifyPassword(
  password: string,
  hash = hashText(randomBytes(16), randomBytes(KEY_BYTES)),
): Promise<boolean> {
  const [, cost, salt, key] = hash.split('$');
  const derived = await derive(password, Buffer.from(salt, 'base64'), cost.split(',').map(Number));
  return timingSafeEqual(derived, Buffer.from(key, 'base64'));
}

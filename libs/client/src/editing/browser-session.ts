import { randomId } from '../saving/tracked-edit';

const KEY = 'longpole.session';
const FOR_THIS_PAGE = randomId();

/**
 * A lasting name for this browser. Where there are no accounts, it is what tells one person's undo from
 * another's.
 */
export function browserSessionId(): string {
  try {
    if (localStorage.getItem(KEY) === null) localStorage.setItem(KEY, FOR_THIS_PAGE);
    return localStorage.getItem(KEY) ?? FOR_THIS_PAGE;
  } catch {
    // The browser's storage is full or turned off.
    return FOR_THIS_PAGE;
  }
}

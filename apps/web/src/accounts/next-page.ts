const LAST_USER_KEY = 'longpole.lastUser';

/** Notes whose pages are in this tab's history. */
export function noteUserOfTab(name: string): void {
  try {
    sessionStorage.setItem(LAST_USER_KEY, name);
  } catch {
    // The browser's storage is full or turned off.
  }
}

/**
 * Where to go once signed in. It is only ever a page of this site, so that a link cannot send someone
 * elsewhere.
 */
export function nextPageFor(name: string): string {
  const next = new URLSearchParams(location.search).get('next') ?? '/';
  return location.origin + (next.startsWith('/') && !isLeftByAnother(name) ? next : '/');
}

/**
 * Back and a reload lead to the last user's page, with their search in its address. A link is for whoever
 * follows it.
 */
function isLeftByAnother(name: string): boolean {
  const [arrival] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const lastUser = sessionStorage.getItem(LAST_USER_KEY);
  return arrival?.type !== 'navigate' && Boolean(lastUser) && lastUser !== name.trim().toLowerCase();
}

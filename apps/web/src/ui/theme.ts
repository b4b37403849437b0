import { Injectable, signal } from '@angular/core';

const STORAGE_KEY = 'longpole.theme';

/** Light or dark: the system's, until the user chooses. */
@Injectable({ providedIn: 'root' })
export class Theme {
  private readonly dark = signal(matchMedia('(prefers-color-scheme: dark)').matches);

  readonly isDark = this.dark.asReadonly();

  restore(): void {
    const chosen = localStorage.getItem(STORAGE_KEY);
    if (!chosen) return;
    document.documentElement.dataset['theme'] = chosen;
    this.dark.set(chosen === 'dark');
  }

  toggle(): void {
    localStorage.setItem(STORAGE_KEY, this.dark() ? 'light' : 'dark');
    this.restore();
  }
}

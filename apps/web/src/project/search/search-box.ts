import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  type ElementRef,
  inject,
  linkedSignal,
  untracked,
  viewChild,
} from '@angular/core';
import { AmbiguousText, searchGist, searchWithoutIds } from '@longpole/expression';
import { OpenProject } from '../../open-project/open-project';
import { type SearchAction, toggledIn } from '../../open-project/view-state';
import { Icon } from '../../ui/icon';
import { Notices } from '../../ui/notices';
import { BROWSER_NUMBERS } from '../../ui/numbers';
import { Popover } from '../../ui/popover';
import { RadioOptions } from '../../ui/radio-options';
import { Browsing } from '../state/browsing';
import { searchFromLocal, searchToLocal } from './local-search';

const TYPING_PAUSE_MS = 250;

const ACTIONS: { value: SearchAction; label: string; placeholder: string }[] = [
  { value: 'filter', label: 'Show only the matches', placeholder: 'Search, or try duration > 5d' },
  { value: 'mark', label: 'Mark the matches', placeholder: 'Search and mark' },
  { value: 'select', label: 'Select the matches', placeholder: 'Search and select' },
];

@Component({
  selector: 'lp-search-box',
  imports: [Icon, Popover, RadioOptions],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'search', '[class.mistaken]': 'mistake()' },
  templateUrl: './search-box.html',
  styleUrl: './search-box.css',
})
export class SearchBox {
  protected readonly browsing = inject(Browsing);
  private readonly project = inject(OpenProject);
  private readonly notices = inject(Notices);
  private readonly box = viewChild.required<ElementRef<HTMLInputElement>>('box');
  private typing?: ReturnType<typeof setTimeout>;

  protected readonly actions = ACTIONS;
  protected readonly search = computed(() => this.browsing.view().search);
  private readonly shown = computed(() =>
    searchToLocal(this.search(), this.project.fields(), BROWSER_NUMBERS),
  );
  private readonly gist = computed(() => searchGist(this.search()));
  /** The search that was last typed here, whose text stays as it is. */
  private committed: string | null = null;
  protected readonly typed = linkedSignal<string, string>({
    source: this.shown,
    computation: (shown, previous) => {
      if (previous && untracked(this.gist) === this.committed) return previous.value;
      this.committed = null;
      return shown;
    },
  });
  /** Why what is typed has not been searched for. */
  private readonly doubt = linkedSignal<string, string | null>({
    source: this.typed,
    computation: () => null,
  });
  protected readonly placeholder = computed(
    () => ACTIONS.find(({ value }) => value === this.browsing.view().searchAction)?.placeholder,
  );
  protected readonly textFields = computed(() =>
    this.project.fields().filter(({ type }) => type === 'TEXT' || type === 'LIST' || type === 'CHOICE'),
  );
  /** Which match was last stepped to, in this search. */
  private readonly ordinal = linkedSignal<string, number | null>({
    source: this.gist,
    computation: () => null,
  });

  protected readonly tally = computed(() => {
    const matches = this.browsing.rows.matchCount();
    if (matches === null || this.mistake()) return '';
    return [this.ordinal(), matches].flatMap((count) => count?.toLocaleString() ?? []).join(' of ');
  });

  protected readonly mistake = computed(() => {
    const doubt = this.doubt();
    if (doubt) return { message: doubt, before: '', fault: this.typed(), after: '' };
    const refusal = this.browsing.refusal();
    if (refusal?.code !== 'BAD_SEARCH' || this.browsing.isLoading()) return null;
    const { position, length } = refusal.mistake ?? { position: 0, length: this.search().length };
    const [before, fault, after] = [[0, position], [position, position + length], [position + length]].map(
      (cut) => searchWithoutIds(this.search().slice(...cut)),
    );
    return { message: refusal.message, before, fault: fault || ' ', after };
  });

  constructor() {
    inject(DestroyRef).onDestroy(() => clearTimeout(this.typing));
  }

  focus(): void {
    this.box().nativeElement.select();
  }

  protected type(text: string): void {
    this.typed.set(text);
    clearTimeout(this.typing);
    this.typing = setTimeout(() => this.commit(), TYPING_PAUSE_MS);
  }

  protected clear(): void {
    this.typed.set('');
    this.commit();
    this.focus();
  }

  protected toggleField(name: string): void {
    this.browsing.change({ searchFields: toggledIn(this.browsing.view().searchFields, name) });
  }

  protected step(backwards: boolean): void {
    const former = this.gist();
    this.commit();
    // A new filter shows its matches from the top, which is where the first step would lead.
    if (!this.search() || (this.gist() !== former && this.browsing.view().searchAction === 'filter')) return;
    void this.notices.attempt(async () => {
      const match = await this.project.api.nextMatch(
        this.browsing.inputOf(),
        this.browsing.place().focusId,
        backwards,
      );
      if (match) await this.browsing.goTo(match.taskId);
      this.ordinal.set(match?.ordinal ?? null);
    });
  }

  private commit(): void {
    clearTimeout(this.typing);
    if (this.typed() === this.shown()) return;
    try {
      const search =
        this.typed().trim() && searchFromLocal(this.typed(), this.project.fields(), BROWSER_NUMBERS);
      this.committed = searchGist(search);
      if (search !== this.search()) this.browsing.change({ search });
    } catch (error) {
      if (!(error instanceof AmbiguousText)) throw error;
      this.doubt.set(error.message);
    }
  }
}

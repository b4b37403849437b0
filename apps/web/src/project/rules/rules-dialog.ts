import { ChangeDetectionStrategy, Component, inject, linkedSignal, signal } from '@angular/core';
import { RequestError } from '@longpole/client';
import { type ColourRule, MOST_RULES } from '../../open-project/looks';
import { OpenProject } from '../../open-project/open-project';
import { FormFooter } from '../../saving/form-footer';
import { Submission } from '../../saving/submission';
import { colourOptions } from '../../ui/colours';
import { Icon } from '../../ui/icon';
import { Mistake } from '../../ui/mistake';
import { BROWSER_NUMBERS } from '../../ui/numbers';
import { unambiguous } from '../editing/task-fields';
import { searchFromLocal, searchToLocal } from '../search/local-search';
import { Display } from '../state/display';

const NEW_RULE: ColourRule = { test: '', target: 'row', colour: '#d9a514' };

@Component({
  selector: 'lp-rules-dialog',
  imports: [FormFooter, Icon, Mistake],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './rules-dialog.html',
  styles: `
    .dialog {
      --width: 760px;
      gap: 8px;
    }
    .line {
      display: flex;
      gap: 6px;
      align-items: center;
    }
    .swatch {
      flex: none;
      width: 14px;
      height: 14px;
      border-radius: 3px;
    }
    select {
      max-width: 150px;
    }
  `,
})
export class RulesDialog {
  protected readonly display = inject(Display);
  private readonly project = inject(OpenProject);
  /** The rules' tests as they are kept, by how they are shown. */
  private readonly kept = new Map<string, string>();
  private readonly given = this.display.layout().rules.map((rule) => {
    const test = searchToLocal(rule.test, this.project.fields(), BROWSER_NUMBERS);
    this.kept.set(test, rule.test);
    return { ...rule, test };
  });

  protected readonly submission = new Submission(() => 'Colour rules');
  protected readonly mostRules = MOST_RULES;
  protected readonly colourOptions = colourOptions;
  protected readonly rules = signal<readonly ColourRule[]>(this.given.length > 0 ? this.given : [NEW_RULE]);
  protected readonly mistakes = linkedSignal<unknown, (RequestError | null)[]>({
    source: this.rules,
    computation: () => [],
  });

  constructor() {
    if (this.given.length > 0) void this.check(this.given);
  }

  protected add(): void {
    this.rules.update((rules) => [...rules, NEW_RULE]);
  }

  protected change(index: number, changes: Partial<ColourRule>): void {
    this.rules.update((rules) => rules.with(index, { ...rules[index], ...changes }));
  }

  protected raise(index: number): void {
    this.rules.update((rules) => rules.toSpliced(index - 1, 2, rules[index], rules[index - 1]));
  }

  protected apply(): Promise<void> {
    const rules = this.rules();
    return this.submission.finish(async () => {
      if (!(await this.check(rules))) return false;
      this.display.change({
        rules: rules.map((rule) => ({ ...rule, test: this.searchOf(rule) })).filter(({ test }) => test),
      });
      return true;
    });
  }

  private searchOf({ test }: ColourRule): string {
    return (
      this.kept.get(test) ??
      unambiguous(() => searchFromLocal(test.trim(), this.project.fields(), BROWSER_NUMBERS))
    );
  }

  /** Shows the rules' mistakes, and says whether there are none. */
  private async check(rules: readonly ColourRule[]): Promise<boolean> {
    const mistakeIn = async (rule: ColourRule): Promise<RequestError | null> => {
      const search = this.searchOf(rule);
      const error = await this.project.fieldsApi.mistakeIn(search);
      // A place in the kept text is not the same place in the shown one.
      return error && search.length !== rule.test.length
        ? new RequestError(error.message, error.code)
        : error;
    };
    const mistakes = await Promise.all(rules.map((rule) => mistakeIn(rule).catch(RequestError.from)));
    if (rules === this.rules()) this.mistakes.set(mistakes);
    return !mistakes.some(Boolean);
  }
}

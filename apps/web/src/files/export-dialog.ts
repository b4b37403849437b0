import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, computed, DestroyRef, inject, signal } from '@angular/core';
import {
  builtInFields,
  downloadExport,
  openExport,
  RequestError,
  ResourceNames,
  type ViewInput,
} from '@longpole/client';
import { remote } from '../ui/remote';
import { type ExportFormat, PAPERS, USUAL_CHART_COLUMNS } from './export-formats';

export interface ExportSubject {
  format: ExportFormat;
  projectId: string;
  name: string;
  view: ViewInput;
  customFields: readonly { id: string; label: string }[];
  showsCritical: boolean;
}

const STORAGE_KEY = 'longpole.pageSetup';
const REMEMBERED = ['paper', 'orientation', 'header', 'footer', 'columns'];

function pageSetup(): Record<string, string> {
  const usual = {
    paper: /^en-(US|CA)/.test(navigator.language) ? 'Letter' : 'A4',
    orientation: 'landscape',
    header: '{project}',
    footer: '{date} · Page {page} of {pages}',
    columns: USUAL_CHART_COLUMNS.join(','),
  };
  return { ...usual, ...Object.fromEntries(new URLSearchParams(localStorage.getItem(STORAGE_KEY) ?? '')) };
}

/** Asks what to write and how. Its fields are named as the route's parameters. */
@Component({
  selector: 'lp-export-dialog',
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './export-dialog.html',
  styleUrl: './export-dialog.css',
})
export class ExportDialog {
  protected readonly subject = inject<ExportSubject>(DIALOG_DATA);
  protected readonly dialog = inject(DialogRef);
  private readonly resourceNames = inject(ResourceNames);
  private readonly closing = new AbortController();

  protected readonly papers = PAPERS;
  protected readonly builtInFields = builtInFields;
  protected readonly columns = computed(() => [...builtInFields(), ...this.subject.customFields]);
  protected readonly setup = pageSetup();
  protected readonly resources = remote(
    () => (this.subject.format.extension === 'ics' ? this.subject.projectId : undefined),
    (projectId, gone) => this.resourceNames.of(projectId, gone),
  );
  protected readonly busy = signal(false);
  protected readonly refusal = signal('');

  constructor() {
    inject(DestroyRef).onDestroy(() => this.closing.abort());
  }

  protected async submit(form: HTMLFormElement): Promise<void> {
    const { format, projectId, name, view } = this.subject;
    const fields = new FormData(form);
    const { scope, further, ...parameters } = Object.fromEntries(
      [...fields.keys()].map((key) => [key, fields.getAll(key).join(',')]),
    );
    const setup = REMEMBERED.map((key) => [key, parameters[key] ?? this.setup[key]]);
    localStorage.setItem(STORAGE_KEY, String(new URLSearchParams(setup)));
    if (further) parameters['columns'] = further;
    if (scope === 'view') parameters['view'] = JSON.stringify(view);
    // The whole project is still measured against the baseline on the chart.
    else if (view.baselineId) parameters['view'] = JSON.stringify({ baselineId: view.baselineId });
    const request = { projectId, extension: format.extension, parameters };
    this.busy.set(true);
    this.refusal.set('');
    try {
      if (format.extension === 'html') openExport(request);
      else await downloadExport(request, name, this.closing.signal);
      this.dialog.close();
    } catch (error) {
      this.refusal.set(RequestError.from(error).message);
      this.busy.set(false);
    }
  }
}

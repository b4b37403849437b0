import { InjectionToken, type Type } from '@angular/core';
import { ChoiceEditor } from './choice-editor';
import { DateEditor } from './date-editor';
import { TextEditor } from './text-editor';

/**
 * The component for each `kind` of `ColumnEditor`. It injects `CELL_EDIT`, and keeps that edit's `text` current.
 * The grid focuses its first control, and handles Enter, Tab and Escape.
 */
export const GANTT_EDITORS = new InjectionToken<Readonly<Record<string, Type<unknown>>>>('GANTT_EDITORS', {
  factory: () => BUILT_IN_EDITORS,
});

export const BUILT_IN_EDITORS = { text: TextEditor, date: DateEditor, choice: ChoiceEditor };

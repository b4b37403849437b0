import { InjectionToken, type Type } from '@angular/core';
import { ChoiceEditor } from './choice-editor';
import { ChoicesEditor } from './choices-editor';
import { DateEditor } from './date-editor';
import { LongTextEditor } from './long-text-editor';
import { TextEditor } from './text-editor';

/**
 * The component for each `kind` of `ColumnEditor`. It injects `CELL_EDIT`, and keeps that edit's `text`
 * current. The grid focuses its first control, and handles Enter, Tab and Escape.
 */
export const GANTT_EDITORS = new InjectionToken<Readonly<Record<string, Type<unknown>>>>('GANTT_EDITORS', {
  factory: () => BUILT_IN_EDITORS,
});

export const BUILT_IN_EDITORS: Readonly<
  Record<'text' | 'longText' | 'date' | 'choice' | 'choices', Type<unknown>>
> = {
  text: TextEditor,
  longText: LongTextEditor,
  date: DateEditor,
  choice: ChoiceEditor,
  choices: ChoicesEditor,
};

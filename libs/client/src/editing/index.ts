export type {
  BarStyle,
  CalendarChanges,
  CalendarRulesFragment as CalendarRules,
  ConstraintType,
  EditForecastFragment as EditForecast,
  Frequency,
  LinkDetailsFragment as LinkDetails,
  LinkType,
  MarkerChanges,
  Place as OutlinePlace,
  ProjectChanges,
  RecurrenceInput,
  SelectionInput,
  TaskChanges,
  TaskMark,
} from '../generated/operations';
export { type Batch, EditQueue, type Receipt } from './edit-queue';
export { EditingApi, type MarkerShowings, type ProjectSettings } from './editing-api';

export type {
  CustomFieldChanges,
  CustomFieldFragment as CustomField,
  CustomFieldType,
  FieldValueFragment as FieldValue,
  ValueInput,
} from '../generated/operations';
export { builtInFields } from './built-in-fields';
export type { FieldValues, WithValues } from '../rows/field-values';
export { FieldsApi } from './fields-api';

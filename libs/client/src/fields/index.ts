export type {
  CustomFieldChanges,
  CustomFieldFragment as CustomField,
  CustomFieldType,
  FieldValueFragment as FieldValue,
  ValueInput,
} from '../generated/operations';
export type { FieldValues, WithValues } from './field-values';
export { FieldsApi } from './fields-api';

export type {
  Aggregate,
  PivotCellFragment as PivotCell,
  PivotFieldFragment as PivotField,
  PivotFieldInput,
  PivotInput,
  PivotPeriod,
  PivotTableFragment as PivotTable,
} from '../generated/operations';
export { PivotApi } from './pivot-api';

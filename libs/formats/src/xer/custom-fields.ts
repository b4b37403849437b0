import {
  type CustomFieldId,
  type CustomFieldType,
  type CustomValue,
  type Facts,
  LIMITS,
  type TaskId,
} from '@longpole/plan';
import { groupBy, type Row, type Tables } from './tables';

export const USER_FIELD_TYPES: Record<string, CustomFieldType> = {
  FT_TEXT: 'TEXT',
  FT_FLOAT_2_DECIMALS: 'NUMBER',
  FT_INT: 'NUMBER',
  FT_MONEY: 'MONEY',
  FT_START_DATE: 'DATE',
  FT_END_DATE: 'DATE',
};

const byId = (rows: Row[], field: string): Map<string | null, Row> =>
  new Map(rows.map((row) => [row.text(field), row]));
const codeName = (code: Row): string => code.text('actv_code_name') ?? code.text('short_name') ?? '';

/** Activity codes, which become choices, and activities' user fields. A project gets those that it uses. */
export class CustomFields {
  private readonly codeTypes: Map<string | null, Row>;
  private readonly codes: Map<string | null, Row>;
  private readonly userFields: Map<string | null, Row>;
  private readonly codesOfType: Map<string | null, Row[]>;
  private readonly codesOfActivity: Map<string | null, Row[]>;
  private readonly valuesOfActivity: Map<string | null, Row[]>;
  private readonly ids = new Map<Facts, Map<Row, CustomFieldId>>();

  constructor(tables: Tables) {
    this.codeTypes = byId(tables.ACTVTYPE, 'actv_code_type_id');
    this.codes = byId(tables.ACTVCODE, 'actv_code_id');
    this.userFields = byId(
      tables.UDFTYPE.filter((field) => field.text('table_name') === 'TASK'),
      'udf_type_id',
    );
    this.codesOfType = groupBy(tables.ACTVCODE, (code) => code.text('actv_code_type_id'));
    this.codesOfActivity = groupBy(tables.TASKACTV, (row) => row.text('task_id'));
    this.valuesOfActivity = groupBy(tables.UDFVALUE, (row) => row.text('fk_id'));
  }

  copy(activity: string | null, facts: Facts, taskId: TaskId): void {
    const values = new Map<CustomFieldId, CustomValue>();
    for (const row of this.codesOfActivity.get(activity) ?? []) {
      const code = this.codes.get(row.text('actv_code_id'));
      const type = this.codeTypes.get(code?.text('actv_code_type_id') ?? '');
      if (code && type)
        values.set(
          this.fieldOf(type, facts, () => this.addCodeType(type, facts)),
          codeName(code),
        );
    }
    for (const row of this.valuesOfActivity.get(activity) ?? []) {
      const field = this.userFields.get(row.text('udf_type_id'));
      if (!field) continue;
      const type = USER_FIELD_TYPES[field.text('logical_data_type') ?? ''] ?? 'TEXT';
      const value =
        type === 'TEXT'
          ? row.text('udf_text')
          : type === 'DATE'
            ? row.instant('udf_date')
            : row.number('udf_number');
      const name = field.text('udf_type_label') ?? field.text('udf_type_name') ?? 'User field';
      if (value !== null)
        values.set(
          this.fieldOf(field, facts, () => facts.customFields.add({ name, type })),
          value,
        );
    }
    for (const [fieldId, value] of values) facts.customValues.add({ fieldId, taskId, value });
  }

  private addCodeType(type: Row, { customFields }: Facts): CustomFieldId {
    const names = new Set(this.codesOfType.get(type.text('actv_code_type_id'))?.map(codeName));
    const name = type.text('actv_code_type') ?? 'Activity code';
    if (names.size > LIMITS.choices) return customFields.add({ name, type: 'TEXT' });
    return customFields.add({
      name,
      type: 'CHOICE',
      choices: [...names].map((choice) => ({ name: choice, icon: null })),
    });
  }

  private fieldOf(definition: Row, facts: Facts, add: () => CustomFieldId): CustomFieldId {
    const ids = this.ids.get(facts) ?? new Map<Row, CustomFieldId>();
    const id = ids.get(definition) ?? add();
    this.ids.set(facts, ids.set(definition, id));
    return id;
  }
}

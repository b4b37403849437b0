import { isLongpole, readLongpole } from './longpole/longpole';
import type { Format } from './reading/format';
import { looksLikeJson, readJson } from './reading/json';
import { readWidgetJson } from './widgets/widgets';

/** Whose JSON it is shows only once it has been parsed. */
export const json: Format = {
  name: 'JSON',
  recognises: looksLikeJson,
  async read(file, report, choices) {
    const document = await readJson(file);
    return isLongpole(document)
      ? readLongpole(document, report)
      : readWidgetJson(document, file.title, report, choices);
  },
};

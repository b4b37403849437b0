// Usage: npm run bench [-- SUITE... SHAPE:SIZE...], such as `load` or `tree:100000 chain:1000000`. With
// neither, it runs all.
import { benchCustomFields } from './custom-fields';
import { benchFiles } from './files/files';
import { benchFailures, benchLoad } from './operations/operations';
import { SHAPES } from './reference-plan';
import { benchResources } from './resources/resources';
import { ALL_PLANS, benchScale } from './scale';

const SUITES: Record<string, () => Promise<void>> = {
  scale: () => benchScale(ALL_PLANS),
  fields: benchCustomFields,
  resources: benchResources,
  files: benchFiles,
  load: benchLoad,
  failures: benchFailures,
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
const plans = wanted.filter((name) => new RegExp(`^(${SHAPES.join('|')}):[1-9]\\d*$`).test(name));
const suites = wanted.filter((name) => !plans.includes(name));

if (suites.some((name) => !(name in SUITES))) {
  throw new Error(
    `Give suites (${Object.keys(SUITES).join(', ')}), or plans as SHAPE:SIZE (${SHAPES.join(', ')}).`,
  );
}
if (plans.length > 0) await benchScale(plans);
for (const name of suites) await SUITES[name]();

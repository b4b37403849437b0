import { execFileSync } from 'node:child_process';
import { buildSync } from 'esbuild';

const PROGRAM = `
  import { TestPlan, at } from './testing/picture';
  const plan = new TestPlan('a 15d', { start: at('03-22 08:00') });
  console.log(new Date(2027, 0, 1).getTimezoneOffset(), plan.dates('a'), plan.explain('a')[0].sentences[1]);
`;

// A zone is fixed when a process starts, so each needs its own.
describe('across the changes of the clocks', () => {
  const stdin = { contents: PROGRAM, resolveDir: __dirname };
  const [{ text: input }] = buildSync({ stdin, bundle: true, platform: 'node', write: false }).outputFiles;

  it.each([
    ['Europe/Berlin', -60],
    ['Australia/Sydney', -660],
    ['America/Sao_Paulo', 180],
    ['Asia/Shanghai', -480],
  ])('gives the same dates in %s', (TZ, offset) => {
    const output = execFileSync(process.execPath, { input, env: { TZ }, encoding: 'utf8' });
    expect(output).toBe(
      `${offset} 03-22 08:00 to 04-09 17:00 It takes 15d, from Mon 22 Mar 2027 08:00 to Fri 9 Apr 2027 17:00.\n`,
    );
  });
});

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { runLongpole } from '../harness/longpole';
import { BAD_FILES, SHED } from './plans';

function saved(name, body) {
  mkdirSync(test.info().outputDir, { recursive: true });
  const path = test.info().outputPath(name);
  writeFileSync(path, body);
  return path;
}

test('--version and --help', () => {
  expect(runLongpole(['--version']).stdout.trim()).toBe(
    JSON.parse(readFileSync('package.json', 'utf8')).version,
  );
  expect(runLongpole(['--help']).stdout).toMatch(/serve[\s\S]*schedule[\s\S]*explain/);
});

test('schedule --json gives the same dates in every time zone', () => {
  const file = saved('shed.csv', SHED);
  for (const TZ of ['UTC', 'Australia/Sydney', 'America/Sao_Paulo']) {
    const { tasks } = JSON.parse(runLongpole(['schedule', file, '--json'], { TZ }).stdout);
    expect(tasks.map(({ key }) => key)).toEqual(['1', '2', '3', '4', '5', '6']);
    expect(tasks.slice(3, 5)).toEqual([
      {
        key: '4',
        name: 'Frame',
        level: 1,
        start: '2027-01-11T08:00',
        finish: '2027-01-13T17:00',
        totalSlackMinutes: 0,
      },
      {
        key: '5',
        name: 'Order roof',
        level: 1,
        start: '2027-01-04T08:00',
        finish: '2027-01-04T12:00',
        totalSlackMinutes: 3600,
      },
    ]);
  }
});

test('schedule prints a table', () => {
  const lines = runLongpole(['schedule', saved('shed.csv', SHED)]).stdout.split('\n');
  expect(lines[0]).toMatch(/ID +Name +Duration +Start +Finish +Slack/);
  expect(lines[5]).toMatch(/5 +Order roof +4h +2027-01-04 08:00 +2027-01-04 12:00 +7\.5d/);
});

test('explain follows the driving links back to the first task', () => {
  const file = saved('shed.csv', SHED);
  const { steps } = JSON.parse(runLongpole(['explain', file, 'frame', '--json']).stdout);
  expect(steps.map(({ name }) => name)).toEqual(['Frame', 'Pour', 'Dig']);
  expect(steps[0]).toMatchObject({ cause: 'LINK', linkType: 'FS' });
  expect(runLongpole(['explain', file, '4']).stdout).toContain(steps[0].sentences[0]);
  expect(runLongpole(['explain', file, 'Chimney'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no task'),
  });
});

for (const { name, body, cause } of BAD_FILES) {
  test(`schedule refuses ${name} with its cause and no stack trace`, () => {
    const { status, stdout, stderr } = runLongpole(['schedule', saved(name, body)]);
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(stderr).toMatch(cause);
    expect(stderr.trim().split('\n')).toHaveLength(1);
  });
}

test('a missing file is named', () => {
  expect(runLongpole(['schedule', 'nowhere.xml'])).toMatchObject({
    status: 1,
    stderr: 'Cannot read nowhere.xml: there is no such file.\n',
  });
});

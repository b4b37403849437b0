import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '../harness/fixtures';
import { runLongpole } from '../harness/longpole';
import { SHED, UNCLEAR } from './plans';

test('every format is served with its type and name, and the data formats come back in', async ({
  longpole,
  request,
}) => {
  const id = await longpole.import('Shed é.csv', SHED);
  const openings = {
    xml: '<?xml',
    xer: 'ERMHDR',
    xlsx: 'PK',
    json: '{"format"',
    'svar.json': '{"tasks"',
    pdf: '%PDF',
    png: '\x89PNG',
  };
  for (const [extension, opening] of Object.entries(openings)) {
    const response = await request.get(`/export/${id}.${extension}`);
    expect(response.headers()['content-disposition']).toContain(`.${extension}"`);
    const data = await response.body();
    expect(data.toString('latin1', 0, opening.length)).toBe(opening);
    if (/pdf|png/.test(extension)) continue;
    expect(await (await request.post('/import?name=again', { data })).json()).toMatchObject({
      projects: [{ taskCount: 4, dependencyCount: 2 }],
    });
  }
});

test('a PDF has the pages that were asked for, and its font', async ({ longpole, request }) => {
  const response = await request.get(
    `/export/${await longpole.import('shed.csv', SHED)}.pdf?paper=a3&orientation=portrait&pagesAcross=3`,
  );
  const pdf = (await response.body()).toString('latin1');
  expect(pdf.match(/\/MediaBox \[0 0 842 1191\]/g)).toHaveLength(3);
  expect(pdf).toContain('/FontFile2');
});

test('an export follows its view, and a refusal says why', async ({ longpole, request }) => {
  const id = await longpole.import('shed.csv', SHED);
  const view = JSON.stringify({ search: 'roof' });
  for (const response of [
    await request.get(`/export/${id}.csv`, { params: { view } }),
    await request.post(`/export/${id}.csv`, { form: { view } }),
  ]) {
    expect(
      (await response.text())
        .trim()
        .split('\r\n')
        .map((line) => line.split(',')[1]),
    ).toEqual(['Name', 'Shed', 'Roof']);
  }
  const refusals: [string, number, RegExp][] = [
    [`${id}.mpp`, 422, /Project opens \.xml/],
    [`${id}.csv?view={"sort":[{"field":"nothing"}]}`, 422, /no field "nothing"/],
    [`${id}.pdf?paper=huge`, 422, /paper must be one of/],
    ['999999.csv', 404, /project/],
  ];
  for (const [path, status, error] of refusals) {
    const response = await request.get(`/export/${path}`);
    expect([response.status(), await response.json()]).toEqual([
      status,
      { error: expect.stringMatching(error) },
    ]);
  }
});

test('the route and the command take the same choices, and a failure leaves no file', async ({ request }) => {
  const unchosen = await request.post('/import?name=site.csv', { data: UNCLEAR });
  expect([unchosen.status(), (await unchosen.json()).error]).toEqual([
    422,
    expect.stringMatching(/row 4, column "Start".*could be/),
  ]);
  expect(
    (await request.post('/import?name=site.csv&dateOrder=dmy&column=Zone=name', { data: UNCLEAR })).status(),
  ).toBe(201);

  const folder = mkdtempSync(join(tmpdir(), 'longpole-convert-'));
  const from = join(folder, 'site.csv');
  const to = join(folder, 'out.csv');
  try {
    writeFileSync(from, UNCLEAR);
    expect(
      runLongpole(['convert', from, to, '--date-order', 'dmy', '--view', '{"sort":[{"field":"nothing"}]}']),
    ).toMatchObject({
      status: 1,
    });
    expect([existsSync(to), readdirSync(folder)]).toEqual([false, ['site.csv']]);
    expect(runLongpole(['convert', from, to, '--date-order', 'dmy', '--column', 'Zone=name'])).toMatchObject({
      status: 0,
    });
    expect(readFileSync(to, 'utf8')).toContain('1,North,1,2d,2027-03-04 08:00');
  } finally {
    rmSync(folder, { recursive: true });
  }
});

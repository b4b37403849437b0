import iconv from 'iconv-lite';
import { imported, refusal } from './testing/imported';

describe('importing a file', () => {
  it('tells the format from the content', async () => {
    expect((await imported('plan.xml', 'Name\nDig\n')).format).toBe('CSV');
  });

  it.each([
    ['windows-1252', 'Müllplatz Süd'],
    ['windows-1251', 'Монтаж свай'],
    ['shiftjis', '基礎のコンクリート'],
    ['gbk', '基础混凝土浇筑'],
    ['cp949', '기초 콘크리트 타설'],
    ['utf-16be', 'Façade'],
  ] as const)('reads unmarked %s', async (encoding, name) => {
    expect((await imported('plan.csv', iconv.encode(`ID,Name\n1,${name}\n`, encoding))).outline).toEqual([
      name,
    ]);
  });

  it('keeps a letter that straddles two chunks, and drops NULs', async () => {
    const names = Array(9000).fill('éé€€');
    expect((await imported('plan.csv', `Name\n${names.join('\n')}\0\0`)).outline).toEqual(names);
  });

  it('mends a stray byte in UTF-8, and sees through a fence or the colours of a terminal', async () => {
    const stray = Buffer.concat([Buffer.from('Name\nFaçade à côté\nZo'), Buffer.from([0xeb])]);
    expect((await imported('plan.csv', stray)).outline).toEqual(['Façade à côté', 'Zoë']);
    for (const text of ['```json\n[{"text": "A", "start": null}]\n```\n', '\x1b[32mName\x1b[0m\nA']) {
      expect((await imported('plan', text)).outline).toEqual(['A']);
    }
  });

  it('merges like warnings, naming the first few', async () => {
    const { warnings } = await imported(
      'plan.csv',
      `Name,Start\n${[...'ABCDEFG'].join(',2027-01-04\n')},2027-01-04`,
    );
    expect(warnings).toEqual([
      {
        kind: 'guessed',
        count: 7,
        message: expect.stringMatching(/no duration.*"A" \(1\); .*"E" \(5\); and 2 more\.$/),
      },
    ]);
  });

  it.each([
    ['', /^file: The file is empty/],
    ['Dear planner,\nthe name of the game is slack.', /not a plan/],
    ['<html><body>Name</body></html>', /not a plan/],
    ['{"name": "x"}', /not a plan/],
    ['\x89PNG\r\n\x1a\n\0\0\xff\xfe"', /not a plan/],
    ['\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1', /\.mpp.*Save As > XML/],
    ['PK\x03\x04', /damaged or cut short/],
  ])('refuses %j', async (content, message) => {
    expect(await refusal('file', Buffer.from(content, 'latin1'))).toMatch(message);
  });
});

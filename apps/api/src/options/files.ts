import { Option } from 'commander';

const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** How to read a sheet. `POST /import` takes the same, as parameters. */
export const importOptions = (): Option[] =>
  [
    new Option('--sheet <NAME>', 'the sheet of a workbook to read'),
    new Option('--header-row <N>', 'the row that names the columns'),
    new Option(
      '--column <HEADER=ROLE>',
      'what a column holds, such as "Was=name" or "D=ignore"; may be repeated',
    ).argParser(repeated),
    new Option('--date-order <ORDER>', 'whether 04/03/2027 has the day or the month first').choices([
      'dmy',
      'mdy',
    ]),
    new Option('--year <YEAR>', 'the year of dates that have none'),
    new Option('--encoding <NAME>', 'the code page of a text file, such as windows-1250'),
  ].map((option) => option.helpGroup('Reading:'));

/** What to write. `GET /export` takes the same, as parameters. */
export const exportOptions = (): Option[] =>
  [
    new Option('--view <JSON>', 'write only this view, a ViewInput such as {"search":"roof"}'),
    new Option('--resource <NAME>', 'whose work an .ics file lists'),
    new Option('--columns <FIELDS>', "a chart's columns, such as name,start,finish"),
    new Option('--paper <SIZE>', 'a4 (the default), a3, a2, a1, letter, legal or tabloid'),
    new Option('--orientation <WAY>', 'landscape (the default) or portrait'),
    new Option('--pages-across <N>', 'how many pages the time scale spans'),
    new Option('--from <DAY>', "a chart's first day"),
    new Option('--to <DAY>', "a chart's last day"),
    new Option('--header <TEXT>', 'above each page; may hold {project}, {date}, {page} and {pages}'),
    new Option('--footer <TEXT>', 'below each page, likewise'),
    new Option('--critical', 'show the critical path'),
  ].map((option) => option.helpGroup('Writing:'));

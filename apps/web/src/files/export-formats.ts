export interface ExportFormat {
  extension: string;
  label: string;
  /** What to know before choosing it. */
  hint: string;
  /** Whether it is the chart on pages, or as one image. */
  chart?: 'pages' | 'image';
  /** Whether it is a table that can take further columns. */
  isSheet?: boolean;
}

const WIDGET_HINT = 'Tasks, dates and links, as the widget loads them.';

// prettier-ignore
export const EXPORT_GROUPS: { title: string; formats: ExportFormat[] }[] = [
  {
    title: 'The chart',
    formats: [
      { extension: 'pdf', label: 'PDF', chart: 'pages', hint: 'Vector pages, each with the column headers and a legend.' },
      { extension: 'html', label: 'Print view', chart: 'pages', hint: 'The same pages as the PDF, in a new tab, ready to print.' },
      { extension: 'png', label: 'PNG image', chart: 'image', hint: 'One image of up to 1,000 rows.' },
      { extension: 'svg', label: 'SVG image', chart: 'image', hint: 'One vector image of up to 20,000 rows.' },
    ],
  },
  {
    title: 'The plan',
    formats: [
      { extension: 'xlsx', label: 'Excel workbook', isSheet: true, hint: 'A sheet of tasks with their outline, and a Gantt sheet.' },
      { extension: 'csv', label: 'CSV', isSheet: true, hint: 'Tasks, dates and links in Project’s notation. No calendars or costs.' },
      { extension: 'xml', label: 'Microsoft Project', hint: 'With calendars, baselines, splits, assignments and custom fields.' },
      { extension: 'xer', label: 'Primavera P6', hint: 'With calendars, assignments, activity codes and user fields. No baselines.' },
      { extension: 'ics', label: 'Calendar', hint: 'An event for each task, for Outlook, Google or Apple Calendar.' },
      { extension: 'json', label: 'Longpole', hint: 'Everything in the project, to keep or to import elsewhere.' },
    ],
  },
  {
    title: 'For a Gantt widget',
    formats: [
      { extension: 'dhtmlx.json', label: 'DHTMLX', hint: WIDGET_HINT },
      { extension: 'bryntum.json', label: 'Bryntum', hint: WIDGET_HINT },
      { extension: 'svar.json', label: 'SVAR', hint: WIDGET_HINT },
      { extension: 'syncfusion.json', label: 'Syncfusion', hint: WIDGET_HINT },
    ],
  },
];

export const PAPERS = ['A4', 'A3', 'A2', 'A1', 'Letter', 'Legal', 'Tabloid'];

export const USUAL_CHART_COLUMNS = ['number', 'name', 'duration', 'start', 'finish'];

import type { ImportChoices } from '../reading/choices';
import type { Draft, Format } from '../reading/format';
import { Fault } from '../reading/import-error';
import { isObject } from '../reading/json';
import type { Report } from '../reading/report';
import { readTree, rootNameOf } from '../reading/xml';
import { bryntumGantt, bryntumScheduler } from './bryntum/bryntum';
import { dhtmlx, dhtmlxXml } from './dhtmlx/dhtmlx';
import type { Dialect } from './dialect';
import { extjs } from './extjs/extjs';
import { ganttproject } from './ganttproject/ganttproject';
import { Item } from './item';
import { svar } from './svar/svar';
import { syncfusion } from './syncfusion/syncfusion';
import { treegrid } from './treegrid/treegrid';
import { WidgetPlan } from './widget-plan';

/** In the order they are tried. */
const JSON_DIALECTS = [bryntumScheduler, svar, dhtmlx, syncfusion, bryntumGantt, extjs];
const XML_DIALECTS = [dhtmlxXml, treegrid, ganttproject];

function read<Document>(
  dialects: Dialect<Document>[],
  document: Document,
  title: string,
  report: Report,
  choices: ImportChoices,
): Draft[] {
  const dialect = dialects.find((candidate) => candidate.recognises(document));
  if (!dialect)
    throw new Fault(
      null,
      `This is not a plan as any of these saves one: ${dialects.map(({ name }) => name).join(', ')}.`,
    );
  const plan = new WidgetPlan(title, { ...dialect, ...dialect.conventionsIn?.(document) }, report, choices);
  dialect.read(document, plan);
  return [plan.finish()];
}

export function readWidgetJson(
  json: unknown,
  title: string,
  report: Report,
  choices: ImportChoices,
): Draft[] {
  const document = new Item(isObject(json) ? json : { '': json }, '');
  if (
    !document.has('tasks', 'data') &&
    document.list('', 'links').some((link) => link.has('source') && link.has('target'))
  ) {
    const advice = 'Put them in one file with their tasks, as {"tasks": [...], "links": [...]}';
    throw new Fault(null, `The file holds only links, and none of the tasks that they join. ${advice}.`);
  }
  return read(JSON_DIALECTS, document, title, report, choices);
}

export const widgetXml: Format = {
  name: 'XML',
  recognises: (file) => ['data', 'Grid', 'project'].includes(rootNameOf(file) ?? ''),
  read: (file, report, choices) => read(XML_DIALECTS, readTree(file.chunks()), file.title, report, choices),
};

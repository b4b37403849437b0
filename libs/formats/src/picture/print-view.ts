import type { Export } from '../writing/export';
import { escaped } from '../writing/xml';
import { Pages } from './pages';
import { svgOf } from './svg';

const MOST_PAGES = 500;

/** A page of HTML with no script, whose sheets a browser prints one to a page. */
export function* write(job: Export): Generator<string> {
  const pages = new Pages(job);
  const pictures = pages.onPaper(MOST_PAGES);
  const [width, height] = pages.paper;
  const { name } = job.project.plan.settings;
  yield `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>${escaped(name)}</title>
<style>
@page { size: ${width}pt ${height}pt; margin: 0 }
body { margin: 0; font: 14px system-ui, sans-serif }
main > svg { display: block; width: ${width}pt; height: ${height - 1}pt; break-inside: avoid }
@media screen {
  body { background: #e2e5eb; color: #1d2330; text-align: center }
  h1 { margin: 20px 0 0; font-size: 16px }
  main > svg { max-width: 96vw; height: auto; margin: 16px auto; box-shadow: 0 1px 6px #0003; text-align: start }
}
@media print { header { display: none } }
</style>
<header><h1>${escaped(name)}</h1><p>Press Ctrl+P, or ⌘P, to print these pages.</p></header>
<main>
`;
  let page = 0;
  for (const picture of pictures) yield* svgOf(picture, `Page ${++page} of the chart`);
  yield '</main>\n</html>\n';
}

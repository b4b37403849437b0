import type { Export } from '../writing/export';
import { escaped, XML_DECLARATION } from '../writing/xml';
import { FONT_FAMILY } from './fonts';
import { Pages } from './pages';
import type { Picture, Shape } from './shapes';

const MOST_ROWS = 20_000;

function* markupOf(shapes: Shape[]): Generator<string> {
  for (const shape of shapes) {
    if (shape.kind === 'path') {
      const stroke = shape.stroke
        ? ` stroke="${shape.stroke}"${shape.dashed ? ' stroke-dasharray="3 2"' : ''}`
        : '';
      yield `<path d="${shape.data}" fill="${shape.fill ?? 'none'}"${stroke}/>`;
    } else if (shape.kind === 'text') {
      const style = `font-size="${shape.size}"${shape.bold ? ' font-weight="bold"' : ''}${shape.alignsRight ? ' text-anchor="end"' : ''}`;
      yield `<text x="${Number(shape.x.toFixed(1))}" y="${shape.y}" ${style} fill="${shape.fill}">${escaped(shape.text)}</text>\n`;
    } else {
      const box = `x="${shape.x}" y="${shape.y}" width="${shape.width}" height="${shape.height}"`;
      if (shape.kind === 'rect') yield `<rect ${box} fill="${shape.fill}"/>`;
      else if (shape.height > 0) yield* [`<svg ${box}>`, ...markupOf(shape.shapes), '</svg>'];
    }
  }
}

export function* svgOf({ width, height, shapes }: Picture, title: string): Generator<string> {
  const font = `font-family="'${FONT_FAMILY}', Helvetica, Arial, sans-serif"`;
  yield `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" ${font} stroke-width="0.8" role="img">`;
  yield `<title>${escaped(title)}</title>`;
  yield* markupOf(shapes);
  yield '</svg>\n';
}

export function* write(job: Export): Generator<string> {
  const picture = new Pages(job).asImage(MOST_ROWS);
  yield XML_DECLARATION;
  yield* svgOf(picture, job.project.plan.settings.name);
}

import PdfDocument from 'pdfkit';
import type { Export } from '../writing/export';
import { type FontFiles, fontFiles } from './fonts';
import { Pages, POINTS_PER_PIXEL } from './pages';
import type { Shape } from './shapes';

const MOST_PAGES = 5000;

function draw(pdf: PDFKit.PDFDocument, fonts: FontFiles, shapes: Shape[]): void {
  for (const shape of shapes) {
    if (shape.kind === 'rect') {
      pdf.rect(shape.x, shape.y, shape.width, shape.height).fill(shape.fill);
    } else if (shape.kind === 'path') {
      if (shape.dashed) pdf.dash(3, { space: 2 });
      if (shape.fill) pdf.path(shape.data).fill(shape.fill);
      else pdf.path(shape.data).stroke(shape.stroke);
      if (shape.dashed) pdf.undash();
    } else if (shape.kind === 'text') {
      // By its path: under a second name, PDFKit would parse the document's first font again at every call.
      pdf.font(shape.bold ? fonts.bold : fonts.regular, shape.size).fillColor(shape.fill);
      const x = shape.alignsRight ? shape.x - pdf.widthOfString(shape.text) : shape.x;
      pdf.text(shape.text, x, shape.y, { lineBreak: false, baseline: 'alphabetic' });
    } else {
      pdf.save().translate(shape.x, shape.y).rect(0, 0, shape.width, shape.height).clip();
      draw(pdf, fonts, shape.shapes);
      pdf.restore();
    }
  }
}

/** Each page is sent on before the next is drawn. */
export async function* write(job: Export): AsyncGenerator<Uint8Array> {
  const pages = new Pages(job);
  const pictures = pages.onPaper(MOST_PAGES);
  const fonts = fontFiles();
  const info = { Title: job.project.plan.settings.name, Creator: 'Longpole' };
  const pdf = new PdfDocument({ autoFirstPage: false, font: fonts.regular, info, displayTitle: true });
  for (const { shapes } of pictures) {
    pdf.addPage({ size: pages.paper, margin: 0 }).scale(POINTS_PER_PIXEL).lineWidth(0.8);
    draw(pdf, fonts, shapes);
    const written = pdf.read() as Buffer | null;
    if (written) yield written;
  }
  pdf.end();
  for await (const rest of pdf) yield rest as Buffer;
}

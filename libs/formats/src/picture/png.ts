import { readFile } from 'node:fs/promises';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import type { Export } from '../writing/export';
import { FONT_FAMILY, fontFiles, packagedFile } from './fonts';
import { Pages } from './pages';
import { svgOf } from './svg';

/** Many programs cannot open an image more than 32,767 pixels high. */
const MOST_ROWS = 1000;
/**
 * An image up to this height is drawn at twice the size, for a sharp screen. A taller one would take too
 * long.
 */
const TALLEST_DOUBLED = 2000;

let ready: Promise<void> | undefined;

export async function* write(job: Export): AsyncGenerator<Uint8Array> {
  const picture = new Pages(job).asImage(MOST_ROWS);
  await (ready ??= readFile(packagedFile('@resvg/resvg-wasm/index_bg.wasm')).then(initWasm));
  const fontBuffers = await Promise.all(Object.values(fontFiles()).map((file) => readFile(file)));
  const renderer = new Resvg([...svgOf(picture, job.project.plan.settings.name)].join(''), {
    fitTo: { mode: 'zoom', value: picture.height <= TALLEST_DOUBLED ? 2 : 1 },
    font: { fontBuffers, defaultFontFamily: FONT_FAMILY },
  });
  const image = renderer.render();
  const png = image.asPng();
  image.free();
  renderer.free();
  yield png;
}

import { createRequire } from 'node:module';

export const FONT_FAMILY = 'DejaVu Sans Condensed';

/** Where a file of an installed package is. */
export const packagedFile = (path: string): string => createRequire(import.meta.url).resolve(path);

export interface FontFiles {
  regular: string;
  bold: string;
}

export function fontFiles(): FontFiles {
  const file = (weight: string): string =>
    packagedFile(`dejavu-fonts-ttf/ttf/DejaVuSansCondensed${weight}.ttf`);
  return { regular: file(''), bold: file('-Bold') };
}

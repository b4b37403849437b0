const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
};
// eslint-disable-next-line no-control-regex
const SPECIAL = /[&<>"\r\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g;

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** For text or an attribute. What XML cannot hold becomes a space. */
export const escaped = (text: string): string =>
  text.replace(SPECIAL, (character) => ESCAPES[character] ?? ' ');

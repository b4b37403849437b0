import type { TypedText } from '@longpole/client';

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** What a control holds, as a person would read it. A password is never read. */
export function typedIn(control: Control): TypedText {
  const label = labelOf(control);
  if (control instanceof HTMLSelectElement)
    return { label, text: control.selectedOptions[0]?.text ?? '', value: control.value };
  if (control.type === 'password') return { label, text: '(not kept)' };
  const isTick = control instanceof HTMLInputElement && ['checkbox', 'radio'].includes(control.type);
  return { label, text: isTick ? (control.checked ? 'Yes' : 'No') : control.value };
}

function labelOf(control: Control): string {
  const words = [...(control.labels?.[0]?.childNodes ?? [])].filter(
    (node) => !node.contains(control) && !(node instanceof Comment),
  );
  return (
    control.getAttribute('aria-label') ??
    words
      .map(({ textContent }) => textContent)
      .join('')
      .trim()
  );
}

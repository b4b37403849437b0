const IS_MAC = /Mac|iPad|iPhone/.test(navigator.platform);
const ARROWS: Record<string, string> = { ArrowUp: '↑', ArrowDown: '↓', ArrowLeft: '←', ArrowRight: '→' };

/** A key press as commands name it: `Ctrl+Shift+Z`. ⌘ counts as Ctrl. */
export function keysOf({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  const modifiers = [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', shiftKey && 'Shift'];
  return [...modifiers, key?.length === 1 ? key.toUpperCase() : key].filter(Boolean).join('+');
}

/** As this keyboard has them printed. */
export function keyText(keys: string): string {
  const text = keys.replace(/Arrow\w+/, (arrow) => ARROWS[arrow]);
  return IS_MAC ? text.replace('Ctrl+', '⌘').replace('Alt+', '⌥') : text;
}

const CLICKABLE = 'button, .cdk-overlay-backdrop';
/** These are meant to be clicked quickly, as Zoom in and Undo are. */
const REPEATABLE = '[data-repeatable], lp-gantt';

/**
 * Makes a double click on a button count once. Otherwise its second click would repeat the action, answer the
 * question that the first one raised, or land on the next row's button, which has moved under the pointer.
 */
export function ignoreRepeatedClicks(): void {
  const onClick = (event: MouseEvent): void => {
    const { detail, target } = event;
    if (
      detail < 2 ||
      !(target instanceof Element) ||
      !target.closest(CLICKABLE) ||
      target.closest(REPEATABLE)
    )
      return;
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener('click', onClick, { capture: true });
}

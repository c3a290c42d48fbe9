/**
 * Acts when the browser would: once every listener has had the event, unless one has prevented it. A listener that is
 * added to an ancestor during an event still hears it, and after the page's own.
 */
export function asDefaultAction(event: Event, action: () => void): void {
  const path = event.composedPath();
  let isPending = true;
  const finish = (): void => {
    if (!isPending) return;
    isPending = false;
    for (const target of path) target.removeEventListener(event.type, finishIfLast);
    if (!event.defaultPrevented) action();
  };
  const finishIfLast = (heard: Event): void => {
    if (heard === event && (event.cancelBubble || event.currentTarget === path.at(-1))) finish();
  };
  for (const target of path) target.addEventListener(event.type, finishIfLast);
  // `stopImmediatePropagation` keeps the event from all of those.
  setTimeout(finish);
}

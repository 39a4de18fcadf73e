/** Room to leave beyond the element, so that what comes next shows too. */
const MARGIN = 56;

/**
 * Scrolls the nearest `data-scrolls` ancestor until an element is in view.
 * Unlike `scrollIntoView`, it never moves the page or any other pane.
 */
export function keepInView(element: Element): () => void {
  const frame = requestAnimationFrame(() => {
    const scroller = element.parentElement?.closest('[data-scrolls]');
    if (!scroller) return;

    const inner = element.getBoundingClientRect();
    const outer = scroller.getBoundingClientRect();
    scroller.scrollBy(
      inner.width < outer.width ? shift(inner.left - outer.left, inner.right - outer.right) : 0,
      shift(inner.top - outer.top, inner.bottom - outer.bottom),
    );
  });
  return () => cancelAnimationFrame(frame);
}

/** When both ends cannot be shown, the start wins. */
function shift(roomBefore: number, overflowAfter: number): number {
  if (roomBefore < 0) return Math.max(roomBefore - MARGIN, Math.min(overflowAfter, roomBefore));
  return overflowAfter > 0 ? Math.min(overflowAfter + MARGIN, roomBefore) : 0;
}

/** Room to leave beyond the element, so that its neighbours show too. */
const MARGIN = 56;

/**
 * Scrolls the nearest `data-scrolls` ancestor until an element is in view: now, and whenever that ancestor is
 * resized or revealed. Unlike `scrollIntoView`, it never moves the page or any other pane.
 */
export function keepInView(element: Element): () => void {
  const observer = new ResizeObserver((entries) => {
    for (const { target: scroller } of entries) {
      const inner = element.getBoundingClientRect();
      const outer = scroller.getBoundingClientRect();
      scroller.scrollBy(
        inner.width < outer.width ? shift(inner.left - outer.left, outer.right - inner.right) : 0,
        shift(inner.top - outer.top, outer.bottom - inner.bottom),
      );
    }
  });
  const scroller = element.parentElement?.closest('[data-scrolls]');
  if (scroller) observer.observe(scroller);
  return () => observer.disconnect();
}

/** When both ends cannot be shown, the start wins. */
function shift(roomBefore: number, roomAfter: number): number {
  const margin = Math.max(0, Math.min(MARGIN, (roomBefore + roomAfter) / 2));
  if (roomBefore < 0) return roomBefore - margin;
  return roomAfter < 0 ? Math.min(margin - roomAfter, roomBefore) : 0;
}

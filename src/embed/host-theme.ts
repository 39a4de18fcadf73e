/** Whether the page around an element looks light or dark, whatever the reader's system prefers. */
export function hostTheme(element: Element): 'light' | 'dark' {
  for (let outer = element.parentElement; outer; outer = outer.parentElement) {
    const background = measure(getComputedStyle(outer).backgroundColor);
    if (background.isOpaque) return background.isLight ? 'light' : 'dark';
  }
  // The page has the browser's own background, or a picture, and its text is meant to be read on that.
  return measure(getComputedStyle(element.parentElement ?? element).color).isLight ? 'dark' : 'light';
}

/** A canvas reads every notation of colour. */
function measure(colour: string): { isOpaque: boolean; isLight: boolean } {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (canvas) canvas.fillStyle = colour;
  canvas?.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0, alpha = 0] = canvas?.getImageData(0, 0, 1, 1).data ?? [];
  return { isOpaque: alpha > 127, isLight: 0.3 * red + 0.59 * green + 0.11 * blue > 127 };
}

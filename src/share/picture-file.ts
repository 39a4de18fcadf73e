import sansUrl from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url';
import monoUrl from '@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2?url';
import { Drawing, svgElement } from './drawing.ts';

const FONTS = { 'Inter Variable': sansUrl, 'JetBrains Mono Variable': monoUrl };
/** Sharp on a projector. */
const PNG_SCALE = 3;

/** An element as plain shapes and text. Slide programs do not draw HTML inside an SVG. */
export async function svgOf(element: Element): Promise<string> {
  const faces = await Promise.all(Object.entries(FONTS).map(([family, url]) => fontFace(family, url)));
  const { x, y, width, height } = element.getBoundingClientRect();
  const svg = svgElement('svg', { width, height, viewBox: `${x} ${y} ${width} ${height}` });
  svg.append(svgElement('style', {}, faces.join('')), new Drawing().of(element));
  return new XMLSerializer().serializeToString(svg);
}

export async function pngOf(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = await dataUrl(new Blob([svg], { type: 'image/svg+xml' }));
  await image.decode();
  const canvas = new OffscreenCanvas(image.width * PNG_SCALE, image.height * PNG_SCALE);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

/** Without its font, each line of text still keeps its length. */
async function fontFace(family: string, url: string): Promise<string> {
  const response = await fetch(url).catch(() => undefined);
  if (!response?.ok) return '';
  const source = await dataUrl(new Blob([await response.arrayBuffer()], { type: 'font/woff2' }));
  return `@font-face { font-family: "${family}"; font-weight: 100 900; src: url(${source}) }`;
}

function dataUrl(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

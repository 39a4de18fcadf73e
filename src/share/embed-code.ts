/** The attributes of `<flush-point>`. An empty one is written bare, and an undefined one not at all. */
export type Attributes = Readonly<Record<string, string | undefined>>;

const FRAME_HEIGHT = 760;

export function elementCode(scriptUrl: string, attributes: Attributes): string {
  const written = given(attributes).map(([name, value]) =>
    value === '' ? name : `${name}="${escaped(value)}"`,
  );
  return `<script src="${escaped(scriptUrl)}" async></script>\n<flush-point ${written.join(' ')}></flush-point>`;
}

/** The page of an embed takes the attributes as its query, and the fragment of a share link as its own. */
export function frameUrl(pageUrl: string, { src, ...attributes }: Attributes): string {
  const query = new URLSearchParams(given(attributes)).toString();
  return `${pageUrl}${query && `?${query}`}${src === undefined ? '' : `#${src.split('#')[1] ?? ''}`}`;
}

export function frameCode(url: string): string {
  const look = `width="100%" height="${FRAME_HEIGHT}" style="border: 0"`;
  return `<iframe src="${escaped(url)}" title="A Grails example in Flushpoint" loading="lazy" ${look}></iframe>`;
}

function given(attributes: Attributes): [string, string][] {
  return Object.entries(attributes).flatMap(([name, value]) => (value === undefined ? [] : [[name, value]]));
}

function escaped(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;');
}

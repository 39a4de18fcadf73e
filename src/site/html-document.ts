import { DATA_ELEMENT } from './page-data.ts';
import type { Page } from './pages.ts';

/** The built files that a page needs at once, from the site's root. */
export interface PageAssets {
  readonly script: string;
  readonly imports: readonly string[];
  readonly styles: readonly string[];
}

/** Nothing comes from another origin, and the frame that shows a response can navigate nowhere. */
const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self' data:",
  "frame-src 'none'",
].join('; ');

export function htmlDocument({ title, description, data }: Page, body: string, assets: PageAssets): string {
  const { root } = data;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1, interactive-widget=resizes-content">
<title>${escapeHtml(title)}</title>
<meta name="description" content="${escapeHtml(description)}">
<link rel="icon" href="${root}favicon.svg">
${assets.styles.map((file) => `<link rel="stylesheet" href="${root}${file}">`).join('\n')}
${assets.imports.map((file) => `<link rel="modulepreload" href="${root}${file}">`).join('\n')}
<script type="module" src="${root}${assets.script}"></script>
</head>
<body>${body}<script type="application/json" id="${DATA_ELEMENT}">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script></body>
</html>
`;
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

const NO_NETWORK = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; form-action 'none'";

/** The sandbox stops scripts and the policy stops requests, but neither stops a `<link>` from connecting early. */
const CONNECTING_TAGS = /<(\/?)(link|iframe)\b/gi;

/** An application's style sheets are not loaded, so its pages get a plain look that their own styles override. */
const PLAIN_LOOK = `@layer {
  body { margin: 12px 14px; font: 14px/1.5 system-ui, sans-serif; overflow-wrap: break-word }
  body { background: light-dark(#ffffff, #1b1f2a); color: light-dark(#1b2130, #e6e9f0) }
  h1, h2, h3, p, ul, ol, table, fieldset { margin: 0 0 8px }
  h1 { font-size: 18px }
  h2, h3 { font-size: 15px }
  a[href] { color: light-dark(#1a5bc4, #86b7ff) }
  table { border-collapse: collapse }
  th, td { padding: 3px 14px 3px 0; border-bottom: 1px solid #8884; text-align: left }
  fieldset { min-width: 0; padding: 0; border: 0 }
  input, select, textarea, button { max-width: 100%; margin-block: 2px; font: inherit }
}`;

/** A response body as a document for a sandboxed frame, which by itself can load nothing and go nowhere. */
export function inertPage(body: string): string {
  return [
    '<!doctype html>',
    `<meta http-equiv="Content-Security-Policy" content="${NO_NETWORK}">`,
    '<meta http-equiv="X-DNS-Prefetch-Control" content="off">',
    '<meta name="color-scheme" content="light dark">',
    '<base target="_blank">',
    `<style>${PLAIN_LOOK}</style>`,
    body.replace(CONNECTING_TAGS, '<$1inert-$2'),
  ].join('');
}

const NO_NETWORK = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; form-action 'none'";

/** The sandbox stops scripts and the policy stops requests, but neither stops a `<link>` from connecting early. */
const CONNECTING_TAGS = /<(\/?)(link|iframe)\b/gi;

/** A response body as a document for a sandboxed frame. Its links lead nowhere, since the frame may open no window. */
export function inertPage(body: string): string {
  return [
    '<!doctype html>',
    `<meta http-equiv="Content-Security-Policy" content="${NO_NETWORK}">`,
    '<meta name="color-scheme" content="light dark">',
    '<base target="_blank">',
    '<style>body { margin: 12px 14px; font: 14px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }</style>',
    body.replace(CONNECTING_TAGS, '<$1inert-$2'),
  ].join('');
}

/** Why Tomcat answers 400 to a URL before the application sees it, or null. Its query is not judged here. */
export function refusalOf(url: string, needsUtf8: boolean): string | null {
  const path = url.replace(/\?.*/s, '');
  if (/%(?![\da-f]{2})/i.test(path)) return 'a `%` must be followed by two hexadecimal digits';
  const forbidden = /%(2f|5c|00)/i.exec(path)?.[0];
  if (forbidden) return `it may not hold \`${forbidden}\``;
  return needsUtf8 && !isUtf8(path) ? 'its escapes are not UTF-8' : null;
}

function isUtf8(path: string): boolean {
  try {
    decodeURIComponent(path);
    return true;
  } catch {
    return false;
  }
}

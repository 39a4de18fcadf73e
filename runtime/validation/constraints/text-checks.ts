import topLevelDomains from 'tlds' with { type: 'json' };

// These follow Apache Commons Validator, which Grails uses.

const TOP_LEVEL_DOMAINS: ReadonlySet<string> = new Set(topLevelDomains);
const LABEL = /^[\p{L}\p{N}](?:[\p{L}\p{N}-]{0,61}[\p{L}\p{N}])?$/u;
const WORD = String.raw`(?:(?:\\.|[^\s\p{Cc}()<>@,;:\\".[\]])+|"(?:\\"|[^"])*")`;
const MAILBOX = new RegExp(`^${WORD}(?:\\.${WORD})*$`, 'u');
const URL_PARTS = /^[a-z][a-z\d+.-]*:\/\/([^/?#]*)([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/i;
const AUTHORITY = /^(?:[\w%.~!$&'()*+,;=-]+(?::[\w%.~!$&'()*+,;=-]*)?@)?(\[[\da-f:]+\]|[^:@]*)(?::(\d*))?$/i;

/** American Express, Visa, Mastercard and Discover. */
const CARD =
  /^(3[47]\d{13}|4\d{12}(\d{3})?|(5[1-5]\d\d|222[1-9]|22[3-9]\d|2[3-6]\d\d|27[01]\d|2720)\d{12}|(6011|64[4-9]\d|65\d\d|62[2-8]\d)\d{12})$/;

function isDomain(name: string): boolean {
  const labels = name.toLowerCase().split('.');
  const isKnown = TOP_LEVEL_DOMAINS.has(labels.at(-1) ?? '');
  return name.length <= 253 && labels.length > 1 && isKnown && labels.every((label) => LABEL.test(label));
}

function isAddress(text: string): boolean {
  const numbers = text.split('.');
  const isVersion4 =
    numbers.length === 4 && numbers.every((part) => /^(0|[1-9]\d*)$/.test(part) && Number(part) < 256);
  return isVersion4 || /^[\da-f]{0,4}(:[\da-f]{0,4}){2,7}$/i.test(text);
}

export function isEmail(text: string): boolean {
  const at = text.lastIndexOf('@');
  const [mailbox, host] = [text.slice(0, at), text.slice(at + 1)];
  if (at < 1 || mailbox.length > 64 || !MAILBOX.test(mailbox)) return false;
  return /^\[.*\]$/.test(host) ? isAddress(host.slice(1, -1)) : isDomain(host);
}

/** The host and port of a URL that is otherwise well formed. */
export function authorityOf(url: string): string | undefined {
  if (/[\s"<>\\^`{|}]|%(?![\da-f]{2})/i.test(url)) return undefined;
  const [, authority, path = ''] = URL_PARTS.exec(url) ?? [];
  const isSoundPath = /^[-\w:@&?=+,.!/~*'%$;()]*$/.test(path) && !/^\/\.\.(\/|$)/.test(path);
  return isSoundPath ? authority : undefined;
}

export function isPublicAuthority(authority: string): boolean {
  const [, host, port] = AUTHORITY.exec(authority) ?? [];
  if (host === undefined || Number(port ?? 0) > 65535) return false;
  return isDomain(host.replace(/\.$/, '')) || isAddress(host.replace(/^\[(.*)\]$/, '$1'));
}

export function isCreditCard(text: string): boolean {
  const digits = [...text.trim()].reverse().map(Number);
  const luhn = digits.map((digit, index) => (index % 2 === 0 ? digit : digit * 2 - (digit > 4 ? 9 : 0)));
  return CARD.test(text.trim()) && luhn.reduce((sum, digit) => sum + digit, 0) % 10 === 0;
}

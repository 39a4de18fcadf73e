/** A line of `requests.http` that stands for the content of a file. */
export const INCLUSION = /^<\s+(?:\.\/)?([\p{L}\p{N}_./-][^<>=]*?)\s*$/u;

/** The paths of the files that a `requests.http` includes in its bodies. */
export function includedPaths(requestsText: string): string[] {
  return requestsText.split('\n').flatMap((line) => INCLUSION.exec(line)?.[1] ?? []);
}

/** Texts can hold a project's own words, so there is no end to them. */
const MOST_TEXTS = 500;
const LONGEST_TEXT = 2000;

/** For a pure function that every run calls with the same texts. Runs share its results, so none may change one. */
export function remembering<Result extends object | string | null>(
  compute: (text: string) => Result,
): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    const known = results.get(text);
    if (known !== undefined) return known;
    const result = compute(text);
    if (results.size === MOST_TEXTS) results.clear();
    if (text.length <= LONGEST_TEXT) results.set(text, result);
    return result;
  };
}

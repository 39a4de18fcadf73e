/** What the search knows of a lesson. */
export interface SearchEntry {
  readonly slug: string;
  readonly title: string;
  readonly summary: string;
  /** Its `search` list: topics, and error messages as people paste them. */
  readonly topics: readonly string[];
  readonly terms: readonly string[];
  /** The exceptions that its run throws, each as "Class: message". */
  readonly errors: readonly string[];
  readonly text: string;
}

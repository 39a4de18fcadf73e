/** An ordinary Grails folder with a `requests.http`. */
export interface Project {
  /** Each file's text by its path, such as `grails-app/domain/shop/Book.groovy`. */
  readonly files: Readonly<Record<string, string>>;
}

export type GrailsVersion = '7' | '2.5';

import { headerParameter, headerValues, type Header } from './http-request.ts';

/** Tomcat sends what it holds once it holds this much. */
const BUFFER_SIZE = 8192;

/** A servlet response: once it is committed, its status and its headers have left and no longer change. */
export class HttpResponse {
  status: number = 200;
  headers: Header[] = [];
  body: string = '';
  committed: boolean = false;
  /** `sendError` was called, so the container's error page replaces the body. */
  failed: boolean = false;
  /** A response is written either as characters or as bytes. */
  channel: 'writer' | 'stream' | null = null;
  charset: string | null = null;
  private type: string | null = null;
  private closed: boolean = false;

  get contentType(): string | null {
    return this.type === null || this.charset === null ? this.type : `${this.type};charset=${this.charset}`;
  }

  setStatus(status: number): void {
    if (!this.committed) this.status = status;
  }

  setContentType(contentType: string | null): void {
    if (this.committed) return;
    this.type = contentType?.replace(/;\s*charset=[^;]*/i, '') ?? null;
    const charset = contentType === null ? null : headerParameter(contentType, 'charset');
    if (charset !== null) this.setCharset(charset);
  }

  setCharset(charset: string): void {
    if (!this.committed && this.channel !== 'writer') this.charset = charset;
  }

  header(name: string): string | null {
    return headerValues(this.headers, name)[0] ?? null;
  }

  setHeader(name: string, value: string): void {
    if (this.committed) return;
    this.headers = this.headers.filter(([key]) => key.toLowerCase() !== name.toLowerCase());
    this.addHeader(name, value);
  }

  addHeader(name: string, value: string): void {
    if (name.toLowerCase() === 'content-type') this.setContentType(value);
    // A line break would start another header.
    else if (!this.committed) this.headers.push([name, value.replace(/[\r\n]/g, ' ')]);
  }

  /** The writer fixes the character set. */
  openWriter(): void {
    if (this.channel === null && !this.committed) this.charset ??= 'ISO-8859-1';
    this.channel ??= 'writer';
  }

  write(text: string): void {
    if (this.closed) return;
    this.body += text;
    if (this.body.length > BUFFER_SIZE) this.committed = true;
  }

  flush(): void {
    this.committed = true;
  }

  /** Nothing that is written afterwards reaches the client. */
  close(): void {
    this.committed = true;
    this.closed = true;
  }

  resetBuffer(): void {
    if (!this.committed) this.body = '';
  }

  sendError(status: number): void {
    this.setStatus(status);
    this.resetBuffer();
    this.failed = true;
    this.close();
  }

  sendRedirect(location: string): void {
    this.resetBuffer();
    this.setStatus(302);
    this.setHeader('Location', location);
    this.close();
  }

  /** Makes way for an error page, which keeps the status and the headers. */
  reopen(): void {
    this.body = '';
    this.committed = this.closed = this.failed = false;
    this.channel = this.charset = this.type = null;
  }
}

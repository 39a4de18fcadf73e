import { retrying } from '../run/retrying.ts';

/** One of the site's own JSON files. Its name holds a hash, so it has the shape that this page's build gave it. */
export function fetchData<Data>(url: string): Promise<Data> {
  return retrying(async () => {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`The server answered ${response.status}.`);
    return response.json();
  });
}

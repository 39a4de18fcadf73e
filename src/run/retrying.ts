const PAUSES_MS = [500, 1000, 2000];

/** For a download, which may fail once on any network. The last failure is thrown. */
export async function retrying<Value>(attempt: () => Promise<Value>): Promise<Value> {
  for (const pause of PAUSES_MS) {
    try {
      return await attempt();
    } catch (error) {
      if (error instanceof DOMException && error.name === 'AbortError') throw error;
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
  }
  return attempt();
}

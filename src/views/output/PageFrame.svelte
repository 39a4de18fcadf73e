<!-- An HTML response. The frame shares our origin so that we can hear its clicks, and so must never allow scripts. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Browsing } from './browsing.svelte.ts';
  import { inertPage } from './inert-page.ts';

  const { html, url, browsing }: { html: string; url: string; browsing: Browsing | undefined } = $props();

  let page = $state.raw<Window | null>(null);

  function load(frame: HTMLIFrameElement): void {
    frame.addEventListener('load', () => {
      if (frame.contentDocument?.URL === 'about:srcdoc') page = frame.contentWindow;
    });
    frame.srcdoc = inertPage(html);
  }

  $effect(() => {
    const [loaded, browser] = [page, browsing];
    if (loaded) untrack(() => browser?.takeOver(loaded, url));
  });
</script>

<iframe
  class="card"
  class:loading={!page}
  title="The page in the response"
  sandbox="allow-same-origin allow-forms"
  {@attach load}
></iframe>

<style>
  iframe {
    flex: 1;
    width: 100%;
    min-height: 120px;
  }

  .loading {
    pointer-events: none;
  }
</style>

<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { fileTitle } from '../../../runtime/trace/explain/names.ts';
  import { KnownLines, type HighlightedLine } from '../../editor/highlighted.ts';
  import Listing from '../../editor/Listing.svelte';
  import ScrollArea from '../../ui/ScrollArea.svelte';
  import FaultNotice from '../../workbench/FaultNotice.svelte';
  import { SourceView } from '../../workbench/source-view.svelte.ts';
  import type { Workbench } from '../../workbench/workbench.svelte.ts';

  const { bench, highlighted }: { bench: Workbench; highlighted: readonly HighlightedLine[] } = $props();

  const source = untrack(() => new SourceView(bench));
  const knownLines = untrack(() => new KnownLines(highlighted));

  let highlightFile = $state.raw<(path: string, text: string) => HighlightedLine[]>();

  const { openPath, openText } = $derived(bench.files);
  const lines = $derived(highlightFile?.(openPath, openText) ?? knownLines.highlight(openText));

  // Without it, only the changed lines lack their colours.
  onMount(() => {
    import('../../editor/highlighter.ts').then(
      (loaded) => (highlightFile = loaded.highlightFile),
      () => undefined,
    );
  });
</script>

<p class="file">
  <strong class="clipped">{fileTitle(openPath)}</strong> <span class="note">Grails {bench.grails}</span>
</p>
<ScrollArea label="Code">
  <Listing
    {lines}
    annotations={source.annotations}
    underlines={source.underlines}
    reveal={bench.reveal?.file === openPath ? bench.reveal : null}
    onpickline={(line) => source.goToStepOf(line)}
  />
</ScrollArea>
<FaultNotice {bench} />

<style>
  .file {
    display: flex;
    justify-content: space-between;
    gap: 12px;
    padding: 8px 16px;
    border-bottom: 1px solid var(--line);
    font-size: var(--small);
    white-space: nowrap;
  }
</style>

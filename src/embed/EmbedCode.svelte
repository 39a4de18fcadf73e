<!-- The light editor alone: Monaco would cost a reader a megabyte. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { tabTitle } from '../editor/file-paths.ts';
  import { KnownLines, type HighlightedLine } from '../editor/highlighted.ts';
  import LightEditor from '../editor/LightEditor.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import { SourceView } from '../workbench/source-view.svelte.ts';
  import type { Workbench } from '../workbench/workbench.svelte.ts';

  const props: {
    bench: Workbench;
    highlighted: readonly HighlightedLine[] | undefined;
    isReadOnly: boolean;
  } = $props();
  const { bench, highlighted, isReadOnly } = untrack(() => props);

  const LEAST_LINES = 6;
  const MOST_LINES = 15;

  const { files } = bench;
  const source = new SourceView(bench);
  const knownLines = new KnownLines(highlighted ?? []);
  /** The same for every file, so that the controls below stay in place while the reader steps. */
  const lines = Math.min(
    Math.max(LEAST_LINES, ...files.paths.map((path) => (files.original[path] ?? '').split('\n').length)),
    MOST_LINES,
  );

  let highlightFile = $state.raw<(path: string, text: string) => HighlightedLine[]>();

  $effect(() => {
    if (highlighted && !files.hasEdits) return;
    import('../editor/highlighter.ts').then((loaded) => ({ highlightFile } = loaded)).catch(() => undefined);
  });
</script>

<div class="tabs">
  <Tabs
    label="Files"
    tabs={files.paths}
    selected={files.openPath}
    panel="editor"
    onselect={(path) => files.open(path)}
  >
    {#snippet title(path)}<span title={path}>{tabTitle(path, files.paths)}</span>{/snippet}
  </Tabs>
</div>
<div id="editor" role="tabpanel" aria-label={files.openPath} style:--lines={lines}>
  <LightEditor
    path={files.openPath}
    text={files.openText}
    annotations={source.annotations}
    underlines={source.underlines}
    reveal={bench.reveal?.file === files.openPath ? bench.reveal : null}
    highlight={(text) => highlightFile?.(files.openPath, text) ?? knownLines.highlight(text)}
    readonly={isReadOnly}
    onedit={(path, text) => files.write(path, text)}
    onpickline={(line) => source.goToStepOf(line)}
  />
</div>

<style>
  .tabs {
    display: flex;
    padding: 0 8px;
    border-bottom: 1px solid var(--line);
  }

  #editor {
    flex: 1 0 auto;
    height: calc(var(--lines) * 22px + 20px);
  }
</style>

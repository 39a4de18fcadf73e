<script lang="ts">
  import { untrack } from 'svelte';
  import { completionsAfter, domainModelOf } from '../editor/completions.ts';
  import Editor from '../editor/Editor.svelte';
  import FileTabs from '../editor/FileTabs.svelte';
  import type { KnownLines } from '../editor/highlighted.ts';
  import FaultNotice from './FaultNotice.svelte';
  import { SourceView } from './source-view.svelte.ts';
  import type { Workbench } from './workbench.svelte.ts';

  const { bench, knownLines }: { bench: Workbench; knownLines: KnownLines } = $props();

  const source = untrack(() => new SourceView(bench));
  const files = $derived(bench.files);
  const domainModel = $derived(domainModelOf(bench.playhead.index));
</script>

<section aria-label="Code">
  <FileTabs {files} faults={bench.faults} panel="editor" />
  <div id="editor" role="tabpanel" aria-label={files.openPath}>
    <Editor
      path={files.openPath}
      text={files.openText}
      annotations={source.annotations}
      underlines={source.underlines}
      reveal={bench.reveal?.file === files.openPath ? bench.reveal : null}
      complete={(before) => completionsAfter(before, domainModel)}
      onedit={(path, text) => files.write(path, text)}
      onpickline={(line) => source.goToStepOf(line)}
      {knownLines}
    />
  </div>
  <FaultNotice {bench} />
</section>

<style>
  section,
  #editor {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
</style>

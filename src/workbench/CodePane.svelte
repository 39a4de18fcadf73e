<script lang="ts">
  import { untrack } from 'svelte';
  import type { EditorProps } from '../editor/editor-props.ts';
  import Editor from '../editor/Editor.svelte';
  import FileTabs from '../editor/FileTabs.svelte';
  import type { KnownLines } from '../editor/highlighted.ts';
  import type { LessonLink } from '../tutorial/lesson.ts';
  import FaultNotice from './FaultNotice.svelte';
  import NotesPanel from './NotesPanel.svelte';
  import { SourceView, upcomingFile } from './source-view.svelte.ts';
  import type { Workbench } from './workbench.svelte.ts';

  interface Props {
    bench: Workbench;
    knownLines: KnownLines;
    noteLinks: readonly LessonLink[];
  }

  const { bench, knownLines, noteLinks }: Props = $props();

  const source = untrack(() => new SourceView(bench));
  const files = $derived(bench.files);

  // Only Monaco asks for these two, so their code is no part of the first load.
  const complete: EditorProps['complete'] = async (before) => {
    const { completionsAfter, domainModelOf } = await import('../editor/completions.ts');
    return completionsAfter(before, domainModelOf(bench.playhead.index));
  };
  const inspect: EditorProps['inspect'] = async (reference) =>
    (await import('./step-variables.ts')).valueAtStep(reference, bench);
</script>

<section aria-label="Code">
  <FileTabs {files} faults={bench.faults} notes={bench.notes} panel="editor" />
  <div id="editor" role="tabpanel" aria-label={files.openPath}>
    <Editor
      path={files.openPath}
      text={files.openText}
      annotations={source.annotations}
      underlines={source.underlines}
      reveal={bench.reveal?.file === files.openPath ? bench.reveal : null}
      upcoming={() => upcomingFile(bench)}
      {complete}
      {inspect}
      onedit={(path, text) => files.write(path, text)}
      onpickline={(line) => source.goToStepOf(line)}
      {knownLines}
      isPostgresLoading={bench.live.engine.status === 'loading'}
    />
  </div>
  <FaultNotice {bench} />
  <NotesPanel {bench} {noteLinks} />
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

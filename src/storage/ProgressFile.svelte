<!-- Export and import of all progress and edits, as one file. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Upload from '@lucide/svelte/icons/upload';
  import { counted } from '../../runtime/trace/explain/names.ts';
  import { decodeText } from '../project/decode-text.ts';
  import { download } from './download.ts';
  import {
    importProgress,
    PROGRESS_FILE_NAME,
    ProgressFileError,
    progressText,
    storedPages,
  } from './progress-file.ts';

  const { onimport }: { onimport: () => void } = $props();

  let picker: HTMLInputElement;
  let message = $state('');

  function withStore(use: (store: Storage) => string): void {
    try {
      message = use(localStorage);
    } catch (error) {
      if (error instanceof ProgressFileError) message = error.message;
      else if (error instanceof DOMException)
        message = 'This browser blocks storage, so it keeps no progress.';
      else throw error;
    }
  }

  function exportAll(store: Storage): string {
    const pages = storedPages(store);
    download(PROGRESS_FILE_NAME, progressText(pages));
    return `Exported your work on ${counted(Object.keys(pages).length, 'page')}.`;
  }

  async function importPicked(): Promise<void> {
    const [file] = picker.files ?? [];
    if (!file) return;
    const { text } = decodeText(new Uint8Array(await file.arrayBuffer()));
    picker.value = '';
    withStore((store) => {
      const { pages, replaced } = importProgress(text, store);
      onimport();
      const undo = ` On ${counted(replaced, 'page')} you had other edits, which “Undo import” there brings back.`;
      return `Imported your work on ${counted(pages, 'page')}.${replaced > 0 ? undo : ''}`;
    });
  }
</script>

<div>
  <button class="button quiet" onclick={() => withStore(exportAll)}>
    <Download size={14} /> Export progress
  </button>
  <button class="button quiet" onclick={() => picker.click()}><Upload size={14} /> Import progress</button>
  <input type="file" accept=".json" hidden bind:this={picker} onchange={importPicked} />
</div>
<p class="note" role="status">{message}</p>

<style>
  div {
    display: flex;
    margin-inline: -11px;
  }

  p {
    flex-basis: 100%;
  }
</style>

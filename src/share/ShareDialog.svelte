<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { untrack } from 'svelte';
  import { messageOf } from '../run/runner.ts';
  import { downloadProject } from '../storage/download.ts';
  import Dialog from '../ui/Dialog.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import type { Workbench } from '../workbench/workbench.svelte.ts';
  import CopyField from './CopyField.svelte';
  import EmbedPanel from './EmbedPanel.svelte';
  import { linkToBench } from './link-to-bench.ts';
  import PicturePanel from './PicturePanel.svelte';

  const TABS = ['Link', 'Embed', 'Picture', 'Project'] as const;
  /** Past this, some mail and chat programs cut a link. */
  const LONG_LINK = 4000;

  interface Props {
    bench: Workbench;
    root: string;
    slug: string | undefined;
    first: (typeof TABS)[number];
    onclose: () => void;
  }

  const { bench, root, slug, first, onclose }: Props = $props();

  let tab = $state(untrack(() => first));
  const making = untrack(() => {
    bench.playhead.pause();
    return linkToBench(bench, root);
  });
</script>

<Dialog title="Share" width={700} {onclose}>
  <div class="tabs">
    <Tabs label="Ways to share" tabs={TABS} selected={tab} panel="share" onselect={(id) => (tab = id)} />
  </div>
  <div id="share" role="tabpanel" aria-label={tab}>
    {#if tab === 'Picture'}
      <PicturePanel playhead={bench.playhead} />
    {:else if tab === 'Project'}
      <p>
        A zip of these files as a Grails 7 project, with its Gradle build. Import it in the playground to get
        the same files back.
      </p>
      <p>
        <button class="button primary" onclick={() => downloadProject(bench.files.project)}>
          <Download size={14} /> Export as a zip
        </button>
      </p>
    {:else}
      {#await making then link}
        {#if tab === 'Link'}
          <p>
            The link holds every file, the order of the threads and this step. No server stores it, and
            whoever opens it keeps their own work.
          </p>
          <CopyField label="Link" text={link} />
          {#if link.length > LONG_LINK}
            <p class="note">
              It is {link.length.toLocaleString('en')} characters long. Some mail and chat programs cut such links,
              and the reader is then told so.
            </p>
          {/if}
        {:else}
          <EmbedPanel {bench} {root} {slug} {link} />
        {/if}
      {:catch error}
        <p role="alert">{messageOf(error)}</p>
      {/await}
    {/if}
  </div>
</Dialog>

<style>
  .tabs {
    display: flex;
    margin: -8px 0 14px -8px;
    border-bottom: 1px solid var(--line);
  }

  #share {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 12px;
    min-height: 130px;
  }
</style>

<script lang="ts">
  import { download } from '../../storage/download.ts';
  import { isLoopback, linkFor } from '../addresses.ts';
  import type { Library } from '../client/library.ts';
  import { publicSite } from '../client/public-site.ts';
  import type { RoomLink } from '../client/room-link.svelte.ts';
  import type { Welcome } from '../updates.ts';
  import Confirmation from './Confirmation.svelte';
  import LinkField from './LinkField.svelte';
  import { resultsCsv } from './results-csv.ts';
  import Setting from './Setting.svelte';

  const { link, library, welcome }: { link: RoomLink; library: Library; welcome: Welcome } = $props();

  const site = $derived(publicSite(library.data));
  const { code, keys, expiresAt } = $derived(welcome);
  const projector = $derived(linkFor('projector', site, code, keys.projector ?? ''));

  let isDeleting = $state(false);

  async function exportResults(): Promise<void> {
    const results = await link.ask('get-results', {});
    if (results) download(`flushpoint-${code}.csv`, resultsCsv(results, library.data.lessons));
  }
</script>

<section class="card" aria-labelledby="room">
  <h2 id="room" class="eyebrow">The room</h2>
  {#if isLoopback(new URL(site).hostname)}
    <p class="note">
      Only this machine can reach it. To let a class in, start it with <code>--host 0.0.0.0</code>.
    </p>
  {/if}
  <LinkField label="Learners' link" text={linkFor('learner', site, code, keys.invitation ?? '')} />
  <LinkField label="Projector's link" text={projector} />
  <LinkField label="Co-instructor's link" text={linkFor('instructor', site, code, keys.coInstructor ?? '')} />
  <Setting {link} name="isLocked">Lock the room to newcomers</Setting>
  <div class="line">
    <a class="button" href={projector} target="_blank">Open the projector</a>
    <button class="button" onclick={exportResults}>Export results</button>
  </div>
  <p class="note">
    It expires on {new Date(expiresAt).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' })}.
    <button class="text-link" onclick={() => (isDeleting = true)}>Delete it now</button>
  </p>
</section>
{#if isDeleting}
  <Confirmation
    title="Delete this room?"
    action="Delete"
    onconfirm={() => link.ask('delete-room', {})}
    onclose={() => (isDeleting = false)}
  >
    Its names, code and results go for good, so export the results first. Learners keep their work in their
    own browsers.
  </Confirmation>
{/if}

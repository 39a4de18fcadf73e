<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { RoomLink } from '../client/room-link.svelte.ts';

  const {
    link,
    name,
    children,
  }: { link: RoomLink; name: 'areSolutionsLocked' | 'isLocked'; children: Snippet } = $props();

  async function change({ currentTarget: box }: { currentTarget: HTMLInputElement }): Promise<void> {
    if ((await link.ask('set', { [name]: box.checked })) === null) box.checked = link.view[name];
  }
</script>

<label class="line">
  <input type="checkbox" checked={link.view[name]} onchange={change} />
  {@render children()}
</label>

<style>
  input {
    width: 16px;
    height: 24px;
    margin: 0;
    accent-color: var(--ink);
  }
</style>

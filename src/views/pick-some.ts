/** At most `limit` items in their own order, with the important ones chosen first. */
export function pickSome<Item>(
  items: readonly Item[],
  limit: number,
  importance: (item: Item) => number,
): readonly Item[] {
  if (items.length <= limit) return items;
  return items
    .map((item, position) => ({ item, position, importance: importance(item) }))
    .sort((a, b) => b.importance - a.importance)
    .slice(0, limit)
    .sort((a, b) => a.position - b.position)
    .map(({ item }) => item);
}

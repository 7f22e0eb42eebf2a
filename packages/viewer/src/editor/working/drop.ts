/** Takes out of a list, in place, the items that pass a test, and gives them. */
export function drop<Item>(list: Item[] | undefined, test: (item: Item) => unknown): Item[] {
  const dropped = list?.filter(test) ?? [];
  for (const item of dropped) list!.splice(list!.indexOf(item), 1);
  return dropped;
}

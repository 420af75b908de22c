/** The first few items for a message, and how many more there are. */
export function listed<Item>(
  items: readonly Item[],
  describe: (item: Item) => string,
  { most = 5, separator = ", " }: { readonly most?: number; readonly separator?: string } = {},
): string {
  const shown = items.slice(0, most).map((item) => describe(item));
  return shown.join(separator) + (items.length > most ? ` and ${items.length - most} more` : "");
}

import { plainWords } from '../table/headers.ts';

/** The number in P1, B1, S01 or 1. */
function numberIn(name: string): string | undefined {
  return /^\p{L}{0,3} ?0*(\d+ ?\p{L}?)$/u.exec(plainWords(name))?.[1];
}

function uniqueBy<T>(
  items: readonly T[],
  key: (item: T) => string | undefined,
): Map<string | undefined, T | undefined> {
  const found = new Map<string | undefined, T | undefined>();
  for (const item of items) found.set(key(item), found.has(key(item)) ? undefined : item);
  found.delete(undefined);
  return found;
}

/** Finds an item by its name, as typed or in any case. */
export function finder<T extends { readonly name: string }>(
  items: readonly T[],
): (name: string) => T | undefined {
  const exact = new Map(items.map((item) => [item.name, item]));
  let plain: Map<string | undefined, T | undefined> | undefined;
  return (name) =>
    exact.get(name) ?? (plain ??= uniqueBy(items, (item) => plainWords(item.name))).get(plainWords(name));
}

/** Pairs two tables by name, or else by a number that only one on each side has: footing B1 and joint 1 belong to P1. */
export function matchNames<T extends { readonly name: string }>(
  ours: readonly T[],
  theirs: readonly T[],
): Map<T, T | undefined> {
  const find = finder(theirs);
  const matches = new Map(ours.map((item) => [item, find(item.name)]));
  const taken = new Set(matches.values());
  const number = (item: T): string | undefined => numberIn(item.name);
  const free = uniqueBy(
    theirs.filter((item) => !taken.has(item)),
    number,
  );
  for (const [key, item] of uniqueBy(
    ours.filter((each) => !matches.get(each)),
    number,
  ))
    if (item) matches.set(item, free.get(key));
  return matches;
}

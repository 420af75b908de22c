import { quote } from "./input-error";
import { listed } from "./listed";

const MAX_LISTED = 12;
/** Comparing takes quadratic time, and nobody types a longer name. */
const MAX_COMPARED_LENGTH = 100;

/** A sentence to follow "unknown name": the nearest known name if one is near, otherwise the choices. */
export function suggest(name: string, known: readonly string[]): string {
  if (known.length === 0) return "There are none to choose from.";
  const typed = normalise(name);
  let nearest: string | undefined;
  let limit = Math.min(3, Math.floor((typed.length + 1) / 3));
  for (const candidate of typed.length > MAX_COMPARED_LENGTH ? [] : known) {
    const other = normalise(candidate);
    if (Math.abs(other.length - typed.length) > limit) continue;
    const distance = levenshtein(typed, other);
    if (distance > limit) continue;
    nearest = candidate;
    limit = distance - 1;
  }
  if (nearest !== undefined) return `Did you mean ${quote(nearest)}?`;
  return `Choose from ${listed(known, quote, { most: MAX_LISTED })}.`;
}

function normalise(name: string): string {
  return name.toLowerCase().replace(/(?<=.)[-_ ]/g, "");
}

/** The fewest insertions, deletions and replacements that turn one sequence into the other. */
export function levenshtein<T>(from: ArrayLike<T>, to: ArrayLike<T>): number {
  const row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 0; i < from.length; i++) {
    let diagonal = row[0];
    row[0] = i + 1;
    for (let j = 0; j < to.length; j++) {
      const replaced = diagonal + (from[i] === to[j] ? 0 : 1);
      diagonal = row[j + 1];
      row[j + 1] = Math.min(replaced, diagonal + 1, row[j] + 1);
    }
  }
  return row[to.length];
}

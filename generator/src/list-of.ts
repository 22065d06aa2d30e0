const SHOWN = 3;

/** Names for a message, cut short if there are many: `a, b, c and 4 more`. */
export function listOf(names: readonly string[]): string {
  const shown = names.slice(0, SHOWN).join(", ");
  return names.length > SHOWN ? `${shown} and ${names.length - SHOWN} more` : shown;
}

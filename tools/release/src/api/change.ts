const levels = ["none", "patch", "minor", "major"] as const;
export type Level = (typeof levels)[number];

const levelOfKind = { removed: "major", changed: "major", widened: "minor", added: "minor" } as const;
export type ChangeKind = keyof typeof levelOfKind;

/** One difference that a package's users can see. */
export interface Change {
  readonly kind: ChangeKind;
  /** A step, a chain type, an export or a peer. */
  readonly name: string;
  /** For a step: the upstream types that it differs in, the most general one first. */
  readonly owners?: readonly string[];
  /** The further entry that it is in, such as `three.autofluent/addons`. */
  readonly entry?: string;
  readonly before?: string;
  readonly after?: string;
}

export const isAtLeast = (level: Level, floor: Level): boolean => levels.indexOf(level) >= levels.indexOf(floor);

export const highest = (all: readonly Level[]): Level =>
  all.reduce((best, level) => (isAtLeast(level, best) ? level : best), "none");

export const levelOf = (changes: readonly Change[]): Level => highest(changes.map(({ kind }) => levelOfKind[kind]));

/** What is in only one of two lists of names. */
export function compareNames(before: readonly string[], after: readonly string[]): Change[] {
  const only = (kind: ChangeKind, names: readonly string[], others: ReadonlySet<string>): Change[] =>
    names.filter((name) => !others.has(name)).map((name) => ({ kind, name }));
  return [...only("removed", before, new Set(after)), ...only("added", after, new Set(before))];
}

/**
 * How directly a library offers a type to its users. Types of a lower rank choose their names first, so finding more
 * types of a higher rank never renames a chain or a step.
 */
export const Rank = {
  /** An exported class, interface or object type. */
  Exported: 0,
  /** An unexported type that an exported property, union or constructor leads to: `Widget["options"]`. */
  Property: 1,
  /** An unexported type that only a constant, a call or a type argument leads to: `ReturnType<typeof create>`. */
  Held: 2,
  /** Another package's generic class, of which the library hands out instances. */
  Foreign: 3,
  /** The object of an exported namespace: `typeof vscode.window`. */
  Namespace: 4,
} as const;

export type Rank = (typeof Rank)[keyof typeof Rank];

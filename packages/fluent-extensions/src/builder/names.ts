/** Members that promises, `JSON.stringify` and test runners look for on any object, and call if they find them. */
const PROBED = ["then", "toJSON", "asymmetricMatch"] as const;

/** The names that are never a setter or an added method. `$set` reaches such properties. */
export type ReservedName =
  | (typeof PROBED)[number]
  | keyof typeof Object.prototype
  | `__${"proto" | `${"define" | "lookup"}${"Getter" | "Setter"}`}__`
  | `${"$" | "@@"}${string}`
  | symbol;

/** `ReservedName` at run time. Test runners recognise some collections by markers that start with `@@`. */
export function isReserved(name: string | symbol): boolean {
  return (
    typeof name === "symbol" ||
    name in Object.prototype ||
    /^(\$|@@)/.test(name) ||
    PROBED.some((probed) => probed === name)
  );
}

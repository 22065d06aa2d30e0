import { refuse, tagOf } from "./errors.js";
import type { Edit } from "./entries.js";
import { isBuilder, snapshot } from "./values.js";

const call = (verb: string, key: string | symbol) => `${verb}("${String(key)}")`;

/** The edit of `$append`. */
export function appending(key: string | symbol, items: readonly unknown[]): Edit {
  const added = items.map(snapshot);
  return (current) => {
    const list = current ?? [];
    return Array.isArray(list) ? list.concat(added) : refuse(call("$append", key), "an array", list);
  };
}

/**
 * The edit of `$in`. An object that is no builder may be shared, so `piece` gets a builder of copies of it, from
 * `start`. Only a property that was never set starts from nothing: after any other, the types ask for no more.
 */
export function descending(
  key: string | symbol,
  piece: (nested: unknown) => unknown,
  wasSet: boolean,
  start: (create?: () => object) => unknown,
): Edit {
  const where = call("$in", key);
  if (typeof piece !== "function") refuse(where, "a function", piece);

  function builderOf(current: unknown): unknown {
    if (isBuilder(current)) return current;
    if (current === undefined && !wasSet) return start();
    // The state of a date, a map or an array is not in properties that could be copied.
    if (tagOf(current) !== "Object") refuse(where, "a builder, or an object that can be copied", current);
    const properties = { ...(current as object) };
    return start(() => Object.setPrototypeOf({ ...properties }, Object.getPrototypeOf(current)));
  }

  return (current) => {
    const result = piece(builderOf(current));
    return isBuilder(result) ? result : refuse(where, "the function to return a builder", result);
  };
}

import { shown } from "../../paths.js";
import { matcherOf } from "../files/patterns.js";
import type { Root } from "./root.js";

/** Returns a test for the roots that an input such as `!src/legacy/**` or `!pkg/testing` removes. */
export function negatedBy(negation: string, cwd: string): (root: Root) => boolean {
  const matches = matcherOf(negation.replace(/^!(?:\.\/)?/, ""));
  return (root) => matches(root.kind === "file" ? shown(root.file, cwd) : root.specifier);
}

import { resolve } from "node:path";
import { type Generated, generate, type Target } from "autofluent";
import { commonJsDeclarations } from "../build/commonjs.js";
import { notice } from "./notice.js";
import { separateRequireTypes, withTsconfig } from "./require-types.js";

type Files = ReadonlyMap<string, string>;

const NO_CHECK = "// @ts-nocheck: these declarations name types that other versions of the library lack.";

/** Users may have another version of the library than the one generated from, so checking is turned off. */
const unchecked = (text: string): string => text.replace("\n", `\n${NO_CHECK}\n`);

const declarationsIn = (files: Files): [string, string][] => [...files].filter(([name]) => name.endsWith(".d.ts"));

const publishedDeclarations = ({ files, documented }: Generated): Files =>
  new Map(declarationsIn(files).map(([name, text]) => [name, unchecked(documented?.get(name) ?? text)]));

/**
 * The published files that need the library: the declarations with its doc comments, and the notice that credits the
 * files in `read`. A library that has other declarations for `require` has those read too.
 */
export function documentedFiles(target: Target, cwd: string, generated: Generated, read: Set<string>): Files {
  const texts = declarationsIn(generated.files).map(([, text]) => text);
  const requireTypes = separateRequireTypes(texts, cwd);
  const forRequire =
    requireTypes &&
    withTsconfig(requireTypes, target.tsconfig && resolve(cwd, target.tsconfig), (tsconfig) =>
      generate({ ...target, tsconfig, docs: true }, { cwd, onRead: (path) => read.add(path) }),
    );
  return new Map([
    ...publishedDeclarations(generated),
    ...(forRequire ? commonJsDeclarations(publishedDeclarations(forRequire)) : []),
    ["NOTICE", notice(read, [target.input].flat())],
  ]);
}

// Warns of what can make an import of `extend.js` fail at run time.
import { ts } from "ts-morph";
import { isCompiledOnly } from "../config/entries.js";
import type { Target } from "../config/target.js";
import type { Source } from "../inputs/source.js";
import { type Extensions, isExtended } from "../name/extensions.js";
import { shown } from "../paths.js";

/**
 * Warns of each input file that imports `extend.js` while `extend.js` imports classes from it. If that file is loaded
 * first, `extend.js` runs before the classes are defined.
 */
function cycleWarnings(source: Source, { all }: Extensions): string[] {
  return source.entries.flatMap(({ specifier, symbol }) => {
    const file = symbol.declarations?.find(ts.isSourceFile);
    if (!file || !source.importsExtend(file)) return [];
    const names = all
      .filter((type) => isExtended(type) && type.constructors.some(({ module }) => module === specifier))
      .map(({ name }) => name);
    if (names.length === 0) return [];
    return (
      `${shown(file.fileName, source.cwd)} imports extend.js, which imports it back for ${names.join(", ")}. ` +
      "That fails if the file is loaded first: import extend.js from a file that exports no class."
    );
  });
}

/**
 * Warns of each package among the inputs that sets `compiledOnly`, as `three.autofluent/addons` does. That key says
 * that its library's classes cannot all be loaded.
 */
const packageWarnings = ({ inputs }: Source): string[] =>
  inputs.flatMap(({ rules }) =>
    rules && isCompiledOnly(rules.target)
      ? `${rules.name} has classes that cannot be loaded everywhere, so importing extend.js may fail. List it in the ` +
        "`extensions` option of unplugin-autofluent, and set `extend: { compiledOnly: true }`."
      : [],
  );

export const loadWarnings = (source: Source, target: Target, extensions: Extensions): string[] =>
  isCompiledOnly(target) ? [] : [...packageWarnings(source), ...cycleWarnings(source, extensions)];

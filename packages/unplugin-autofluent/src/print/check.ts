import { parseSync } from "oxc-parser";
import { languageOf, type Skip } from "../read/module.js";

/** Parses what was printed for a module. A syntax error there is a fault of the plugin, and must not reach the bundler. */
export function findMisprint(printed: string, id: string): Skip | undefined {
  const [error] = parseSync(id, printed, { lang: languageOf(id), sourceType: "module" }).errors;
  const reason = "the plugin printed a syntax error for this file, which is a bug in unplugin-autofluent";
  return error && { start: 0, reason: `${reason}: ${error.message}` };
}

// Tells the user which further input or rule would give steps that the output lacks.
import { listOf } from "../list-of.js";
import type { Library, LibraryType } from "../model/library.js";
import type { Skip, SkipCode } from "../model/skips.js";

const MOST_INPUTS = 3;

function inputSuggestions({ missingInputs }: Library): string[] {
  const properties = new Map(missingInputs.map(({ input }): [string, string[]] => [input, []]));
  for (const { input, property } of missingInputs) properties.get(input)?.push(property);
  return [...properties]
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, MOST_INPUTS)
    .map(([input, held]) => `For steps on the objects in ${listOf([...new Set(held)])}, add ${input} to the inputs.`);
}

/** The reasons for skipping a method that `optIn` overrules, as they are worded after "they". */
const OPT_IN_REASONS: Partial<Record<SkipCode, string>> = {
  "returns-value": "return a value",
  immutable: "seem to return a new value of an immutable type",
};

/** The fewest skipped methods for which an `optIn` rule is suggested. */
const MANY = 5;

/** A method with such a name is called for its result, so a step for it would be of no use. */
const IS_QUERY = /^(?:get|is|has|can|to|find|create|clone|equals|contains|includes|read)(?!\p{Ll})/u;

/** A method with such a name is probably called for its effect, and so makes the best example. */
const IS_COMMAND =
  /\.(?:add|append|insert|load|open|play|push|put|register|remove|send|set|show|start|write)(?!\p{Ll})[^.]*$/u;

/** A type's skipped methods, without those that it inherits. */
function ownSkips({ skipped, bases }: LibraryType, code: string): Skip[] {
  const own = skipped.filter((skip) => skip.code === code && !IS_QUERY.test(skip.member));
  const inherited = new Set(
    own.length > 0 ? bases.flatMap(({ type }) => type.skipped.map(({ member }) => member)) : [],
  );
  return own.filter(({ member }) => !inherited.has(member));
}

function optInSuggestions({ types }: Library): string[] {
  // A package of chains has already chosen the methods to opt in.
  const unconfigured = types.filter(({ input }) => !input.rules);
  return Object.entries(OPT_IN_REASONS).flatMap(([code, reason]) => {
    const methods = unconfigured
      .map((type) => ownSkips(type, code).map(({ member }) => [...type.path, member].join(".")))
      .sort((a, b) => b.length - a.length)
      .flat()
      .sort((a, b) => Number(IS_COMMAND.test(b)) - Number(IS_COMMAND.test(a)));
    if (methods.length < MANY) return [];
    return (
      `${listOf(methods)} have no step, because they ${reason}. ` +
      `List those that you call for their effect in a configuration file, as in optIn: [${JSON.stringify(methods[0])}].`
    );
  });
}

export const suggestionsFor = (library: Library): string[] => [
  ...inputSuggestions(library),
  ...optInSuggestions(library),
];

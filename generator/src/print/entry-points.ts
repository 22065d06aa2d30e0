// Prints the exports of `index.d.ts` that belong to no one type: `fluent`, `ChainOf`, `AnyChain` and `UntypedChain`.
import { quote } from "fluent-extensions/definitions";
import { type Code, code, compare } from "../model/code.js";
import type { NamedLibrary } from "../name/name-library.js";
import { uniqueName } from "../name/words.js";
import { block } from "./layout.js";
import type { HintLines } from "./readonly-hints.js";

function kit({ library }: NamedLibrary, untyped: string): string[] {
  const containers = (library.dialect.containers ?? []).map(
    ({ add, remove, children }) => `{ add: ${quote(add)}; remove: ${quote(remove)}; children: ${quote(children)} }`,
  );
  return block("interface Kit extends core.Kit", [
    `readonly chain: core.IfAny<this["value"], ${untyped}> & ChainOf<this["value"]>;`,
    `readonly containers: [${containers.join(", ")}];`,
  ]);
}

/**
 * Prints the chain that `fluent` returns for a value of type `any`, which has every step. It is separate from
 * `ChainOf<any>`, which has only the verbs so that every chain is assignable to it.
 */
function untypedChain(named: NamedLibrary, name: string, stepName: string, hintLines: HintLines): Code[][] {
  const members = new Map(named.types.flatMap((type) => [...type.members]));
  const steps = [...members.keys()].sort(compare);
  return [
    [
      code`/** The chain on a value of type \`any\`: every step, with any arguments. */`,
      code`export interface ${name} extends ${named.fallback}<any>, core.UntypedSteps<${stepName}, ${name}> {`,
      ...hintLines({ members }, steps).map((line) => code`  ${line}`),
      code`}`,
    ],
    [
      code`type ${stepName} =`,
      ...steps.map((step, index) => code`  | ${quote(step)}${index === steps.length - 1 ? ";" : ""}`),
    ],
  ];
}

/**
 * Prints `fluent` and the general chain types. `search` is the name of the type that finds an object's chain. New type
 * names are added to `declared`.
 */
export function entryPoints(
  named: NamedLibrary,
  search: string,
  hintLines: HintLines,
  declared: Set<string>,
): { top: string[][]; untyped: Code[][] } {
  const untyped = uniqueName(declared, "UntypedChain");
  const declarations = `/** Starts a chain on a value of type \`any\`, which takes every step. */
export declare function fluent<Self extends core.OnlyAny>(value: Self): ${untyped};
/** Starts a chain on an object. Each step runs at once, on the object itself. */
export declare function fluent<Self extends {}>(value: Self): ChainOf<Self>;
/** Starts a chain on an object that may be missing. There is no chain on \`null\` or \`undefined\`: go on with \`?.\`. */
export declare function fluent<Self>(value: Self): ChainOf<Self & {}> | undefined;

/** The chain on a \`Self\`. Leave \`Shape\` out: it lets generic code find a chain by its constraint and still keep \`Self\`. */
export type ChainOf<Self, Shape = Self> = Shape extends unknown
  ? ${search}<Self, core.Merged<Shape, Self, ByKey, Shapes>> & {}
  : never;

/** The chain on an object that is none of the library's: the verbs alone. */
export interface ${named.fallback}<Self = unknown> extends core.Chain<Self, Kit> {}`;
  return {
    top: [[declarations], kit(named, untyped)],
    untyped: untypedChain(named, untyped, uniqueName(declared, "StepName"), hintLines),
  };
}

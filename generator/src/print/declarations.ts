import { type Code, code, compare, join, withAny, withArguments } from "../model/code.js";
import type { NamedLibrary, NamedType } from "../name/name-library.js";
import { uniqueName } from "../name/words.js";
import { dispatchTables } from "./dispatch.js";
import { entryPoints } from "./entry-points.js";
import { type Layout, layOut } from "./hierarchy.js";
import { block } from "./layout.js";
import { memberLines, typeParameterCodes } from "./members.js";
import { type Line, ofType, type Printed, printedOf, spellLines } from "./origins.js";
import { chainSignatures } from "./overrides.js";
import { type HintLines, readonlyHints } from "./readonly-hints.js";
import { createSpelling, type Spelling } from "./spelling.js";

/**
 * Prints a type's chain interface. If subclasses change some of its steps, a base interface with the rest comes first.
 */
function interfacesOf(
  named: NamedLibrary,
  layout: Layout,
  sharedNames: ReadonlyMap<NamedType, string>,
  hintLines: HintLines,
  spelling: Spelling,
): Line[] {
  const { type, chain } = layout.type;
  const typeParameters = spelling.shortened(type.typeParameters);
  const self = typeParameters.every((parameter) => parameter.default) ? type.code : withAny(type);
  const parameters = withArguments("", [code`Self = ${self}`, ...typeParameterCodes(typeParameters)]);
  const bases = layout.extends.map(({ type: base, part, typeArguments }) =>
    withArguments(part === "shared" ? (sharedNames.get(base) ?? base.chain) : base.chain, ["Self", ...typeArguments]),
  );
  const heritage = join(bases.length > 0 ? bases : [`${named.fallback}<Self>`], ", ");
  const [shared, changing] = [layout.shared, layout.changing].map((names) => [
    ...memberLines(named, layout.type, names, chainSignatures),
    ...hintLines(layout.type, names),
  ]);
  const spell = spelling.within(typeParameters, [parameters, heritage, ...(shared ?? []), ...(changing ?? [])]);
  const declare = (head: string, extended: Code, lines: readonly Code[] = []): Line[] =>
    ofType(type, block(spell(code`${head}${parameters} extends ${extended}`), spellLines(lines, spell)));

  const part = sharedNames.get(layout.type);
  if (!part) return declare(`export interface ${chain}`, heritage, shared);
  const ownPart = withArguments(part, ["Self", ...typeParameters.map((each) => each.code)]);
  return [
    ...declare(`interface ${part}`, heritage, shared),
    ...declare(`export interface ${chain}`, ownPart, changing),
  ];
}

/** Prints `index.d.ts`: `fluent`, a chain interface for each type, and the tables that choose among them. */
export function printDeclarations(named: NamedLibrary): Printed {
  const layouts = layOut(named).sort((a, b) => compare(a.type.chain, b.type.chain));
  const declared = new Set(named.declared);
  const sharedNames = new Map(
    layouts
      .filter(({ changing }) => changing.length > 0)
      .map(({ type }) => [type, uniqueName(declared, `${type.chain}Base`)]),
  );
  const hintLines = readonlyHints(named.types);
  const { search, tables } = dispatchTables(named, declared);
  const { top, untyped } = entryPoints(named, search, hintLines, declared);
  const spelling = createSpelling(named, declared);
  const body = [
    ...top,
    ...layouts.map((layout) => interfacesOf(named, layout, sharedNames, hintLines, spelling)),
    ...[...untyped, ...tables].map((lines) => spellLines(lines, spelling.within())),
  ];
  const copies = spelling.copies();
  return printedOf([spelling.preamble(), ...body, ...copies, ["export {};"]]);
}

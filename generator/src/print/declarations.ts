import { quote } from "fluent-extensions/definitions";
import { type Code, code, compare, join, withAny, withArguments } from "../model/code.js";
import type { NamedLibrary, NamedType } from "../name/name-library.js";
import { uniqueName } from "../name/words.js";
import { dispatchTables } from "./dispatch.js";
import { type Layout, layOut } from "./hierarchy.js";
import { block, fileOf } from "./layout.js";
import { memberLines, typeParameterCodes } from "./members.js";
import { createSpelling, type Spelling } from "./spelling.js";

function entryPoints({ library, fallback }: NamedLibrary): string[][] {
  const containers = (library.dialect.containers ?? []).map(
    ({ add, remove, children }) => `{ add: ${quote(add)}; remove: ${quote(remove)}; children: ${quote(children)} }`,
  );
  return [
    [
      `/** Starts a chain on an object. Each step runs at once, on the object itself. */
export declare function fluent<Self extends {}>(value: Self): ChainOf<Self>;
/** Starts a chain on an object that may be missing. There is no chain on \`null\` or \`undefined\`: go on with \`?.\`. */
export declare function fluent<Self>(value: Self): ChainOf<Self & {}> | undefined;

/** The chain on a \`Self\`. Leave \`Shape\` out: it lets generic code find a chain by its constraint and still keep \`Self\`. */
export type ChainOf<Self, Shape = Self> = Shape extends unknown
  ? core.Select<Shape, ByKey, Shapes, Chains<Self, Shape>, ${fallback}<Self>> & {}
  : never;

/** The chain on an object that is none of the library's: the verbs alone. */
export interface ${fallback}<Self = unknown> extends core.Chain<Self, Kit> {}`,
    ],
    block("interface Kit extends core.Kit", [
      `readonly chain: ChainOf<this["value"]>;`,
      `readonly containers: [${containers.join(", ")}];`,
    ]),
  ];
}

/** A type's chain, after the part that it shares with its descendants, if it is printed in two. */
function interfacesOf(
  named: NamedLibrary,
  layout: Layout,
  sharedNames: ReadonlyMap<NamedType, string>,
  spelling: Spelling,
): string[] {
  const { type, chain } = layout.type;
  const { typeParameters } = type;
  const self = typeParameters.every((parameter) => parameter.default) ? type.code : withAny(type);
  const parameters = withArguments("", [code`Self = ${self}`, ...typeParameterCodes(typeParameters)]);
  const bases = layout.extends.map(({ type: base, part, typeArguments }) =>
    withArguments(part === "shared" ? (sharedNames.get(base) ?? base.chain) : base.chain, ["Self", ...typeArguments]),
  );
  const heritage = join(bases.length > 0 ? bases : [`${named.fallback}<Self>`], ", ");
  const [shared, changing] = [layout.shared, layout.changing].map((names) => memberLines(named, layout.type, names));
  const spell = spelling.within(typeParameters, [parameters, heritage, ...(shared ?? []), ...(changing ?? [])]);
  const declare = (head: string, extended: Code, lines: readonly Code[] = []): string[] =>
    block(spell(code`${head}${parameters} extends ${extended}`), lines.map(spell));

  const part = sharedNames.get(layout.type);
  if (!part) return declare(`export interface ${chain}`, heritage, shared);
  const ownPart = withArguments(part, ["Self", ...typeParameters.map((each) => each.code)]);
  return [
    ...declare(`interface ${part}`, heritage, shared),
    ...declare(`export interface ${chain}`, ownPart, changing),
  ];
}

/** `index.d.ts` */
export function printDeclarations(named: NamedLibrary): string {
  const layouts = layOut(named.types).sort((a, b) => compare(a.type.chain, b.type.chain));
  const declared = new Set(named.declared);
  const sharedNames = new Map(
    layouts
      .filter(({ changing }) => changing.length > 0)
      .map(({ type }) => [type, uniqueName(declared, `${type.chain}Base`)]),
  );
  const tables = dispatchTables(named.types, declared);
  const spelling = createSpelling(named, declared);
  const body = [
    ...entryPoints(named),
    ...layouts.map((layout) => interfacesOf(named, layout, sharedNames, spelling)),
    ...tables.map((lines) => lines.map(spelling.within())),
  ];
  return fileOf([spelling.preamble(), ...body, ["export {};"]]);
}

import { compare, quote, withArguments } from "../model/code.js";
import type { NamedLibrary, NamedType } from "../name/name-library.js";
import { claim } from "../name/words.js";
import { dispatchTables } from "./dispatch.js";
import { HEADER } from "./header.js";
import { type Layout, layOut } from "./hierarchy.js";
import { block, memberLines } from "./members.js";
import { createSpelling, type Spelling } from "./spelling.js";
import { parameterSymbols, typeParameterCodes } from "./type-parameters.js";

function entryPoints({ library, fallback }: NamedLibrary): string[] {
  const containers = (library.dialect.containers ?? []).map(
    ({ add, remove, children }) => `{ add: ${quote(add)}; remove: ${quote(remove)}; children: ${quote(children)} }`,
  );
  return [
    `/** Starts a chain on an object. Each step runs at once, on the object itself. */
export declare function fluent<Self extends {}>(value: Self): ChainOf<Self>;
/** Starts a chain on an object that may be missing. There is no chain on \`null\` or \`undefined\`: go on with \`?.\`. */
export declare function fluent<Self>(value: Self): ChainOf<Self & {}> | undefined;`,
    `/** The chain on a \`Self\`. Leave \`Shape\` out: it lets generic code find a chain by its constraint and still keep \`Self\`. */
export type ChainOf<Self, Shape = Self> = Shape extends unknown
  ? core.Select<Shape, ByKey, Shapes, Chains<Self, Shape>, ${fallback}<Self>> & {}
  : never;`,
    `/** The chain on an object that is none of the library's: the verbs alone. */
export interface ${fallback}<Self = unknown> extends core.Chain<Self, Kit> {}`,
    block("interface Kit extends core.Kit", [
      `readonly chain: ChainOf<this["value"]>;`,
      `readonly containers: [${containers.join(", ")}];`,
    ]),
  ];
}

function interfacesOf(
  named: NamedLibrary,
  layout: Layout,
  shared: ReadonlyMap<NamedType, string>,
  spelling: Spelling,
): string {
  const { type, chain } = layout.type;
  const parameters = typeParameterCodes(type.typeParameters);
  const usual = type.typeParameters.every((parameter) => parameter.default) ? [] : type.typeParameters.map(() => "any");
  const head = (name: string): string =>
    `interface ${withArguments(name, [`Self = ${withArguments(type.code, usual)}`, ...parameters])}`;
  const bases = layout.extends.map(({ type: base, part, typeArguments }) =>
    withArguments(part === "shared" ? (shared.get(base) ?? base.chain) : base.chain, ["Self", ...typeArguments]),
  );
  const heritage = `extends ${bases.join(", ") || `${named.fallback}<Self>`}`;
  const own = memberLines(named, layout.type, layout.shared);
  const part = shared.get(layout.type);
  const blocks = part
    ? [
        block(`${head(part)} ${heritage}`, own),
        block(
          `export ${head(chain)} extends ${withArguments(part, ["Self", ...parameterSymbols(type.typeParameters)])}`,
          memberLines(named, layout.type, layout.changing),
        ),
      ]
    : [block(`export ${head(chain)} ${heritage}`, own)];
  const names = spelling.typeParameterNames(
    type.typeParameters.map(({ name }) => name),
    blocks,
  );
  return spelling.within(names)(blocks.join("\n"));
}

/** `index.d.ts` */
export function printDeclarations(named: NamedLibrary): string {
  const layouts = layOut(named.types).sort((a, b) => compare(a.type.chain, b.type.chain));
  const declared = new Set(named.declared);
  const shared = new Map(
    layouts
      .filter(({ changing }) => changing.length > 0)
      .map(({ type }) => [type, claim(declared, `${type.chain}Base`)]),
  );
  const spelling = createSpelling(named, declared);
  const body = [
    ...entryPoints(named),
    ...layouts.map((layout) => interfacesOf(named, layout, shared, spelling)),
    ...dispatchTables(named.types).map(spelling.within([])),
  ];
  const top = [
    HEADER,
    ...named.library.directives.map(({ kind, value }) => `/// <reference ${kind}=${quote(value)} />`),
    `import type * as core from "fluent-extensions/runtime";`,
    ...spelling.imports(),
  ];
  return `${[top.join("\n"), ...body, "export {};"].join("\n\n")}\n`;
}

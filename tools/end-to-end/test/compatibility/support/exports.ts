// What the hand-written packages of a built checkout offer, one line for each thing.
import { readFileSync } from "node:fs";
import { run } from "@autofluent/testing/run";
import type { Scratch } from "@autofluent/testing/scratch";
import ts from "typescript";
import { commandOf, handWritten } from "./project.js";

const entriesOf = ({ name, exports = {} }): string[] => Object.keys(exports).map((path) => name + path.slice(1));

/** `$$` marks the core's own members, and `__` is how the compiler names symbol-keyed ones. */
const isPublic = ({ name, valueDeclaration }: ts.Symbol) =>
  !/^(#|__|\$\$)/.test(name) &&
  !(valueDeclaration && ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.Private);

/** The keys and string values in a type, as `.setterRoute.marker` and `.optimize = "size"`. */
function partsOf(checker: ts.TypeChecker, type: ts.Type, depth: number, isItem = false): string[] {
  if (type.isUnion()) return type.types.flatMap((member) => partsOf(checker, member, depth, isItem));
  if (type.isStringLiteral()) return [` = "${type.value}"`];
  if (checker.isArrayLikeType(type))
    return isItem ? [] : partsOf(checker, type.getNumberIndexType() ?? checker.getNeverType(), depth, true);
  if (depth === 0 || !(type.flags & ts.TypeFlags.StructuredType)) return [];
  return type
    .getProperties()
    .filter((property) => isPublic(property) && !property.declarations?.[0]?.getSourceFile().fileName.includes("/lib."))
    .flatMap((property) =>
      ["", ...partsOf(checker, checker.getTypeOfSymbol(property), depth - 1)].map((part) => `.${property.name}${part}`),
    );
}

function declaredIn(project: Scratch, entries: string[]): string[] {
  const file = project
    .write({ "entries.ts": entries.map((entry) => `import "${entry}";`).join("\n") })
    .path("entries.ts");
  const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, strict: true, types: [] });
  const checker = program.getTypeChecker();
  return program.getSourceFile(file)!.statements.flatMap((statement, index) => {
    const module = checker.getSymbolAtLocation((statement as ts.ImportDeclaration).moduleSpecifier);
    return (module ? checker.getExportsOfModule(module) : []).flatMap((exported) => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const parts = symbol.flags & ts.SymbolFlags.Type && partsOf(checker, checker.getDeclaredTypeOfSymbol(symbol), 2);
      return [
        ...(symbol.flags & ts.SymbolFlags.Value ? [`declared value ${exported.name}`] : []),
        ...(parts ? ["", ...parts].map((part) => `type ${exported.name}${part}`) : []),
      ].map((line) => `${entries[index]}: ${line}`);
    });
  });
}

async function loadedFrom(project: Scratch, entries: string[]): Promise<string[]> {
  const script = `for (const entry of process.argv.slice(1)) for (const [name, value] of Object.entries(await import(entry)))
    console.log(entry + ": " + typeof value + " " + name);`;
  const output = await run(process.execPath, ["--input-type=module", "--eval", script, ...entries], {
    cwd: project.dir,
  });
  return output.trim().split(/\r?\n/);
}

/** A short flag is listed with its long form, which is its meaning. */
async function flagsOf(checkout: string | undefined, ...command: string[]): Promise<string[]> {
  const help = await run(process.execPath, [commandOf(checkout), ...command, "--help"]);
  const flags = Array.from(help.matchAll(/^ {2}((?:-\w, )?--[\w-]+)( <)?/gm), ([, flag, value]) =>
    value ? `${flag} <value>` : flag,
  );
  return flags
    .flatMap((flag) => [flag, flag.replace(/^-\w, /, "")])
    .map((flag) => ["autofluent", ...command, flag].join(" "));
}

export async function exportsOf(project: Scratch, checkout?: string): Promise<string[]> {
  const entries = Object.keys(handWritten).flatMap((name) =>
    entriesOf(JSON.parse(readFileSync(project.path("node_modules", name, "package.json"), "utf8"))),
  );
  const modules = entries.filter((entry) => !entry.endsWith(".json"));
  const lines = [
    ...entries,
    ...declaredIn(project, modules),
    ...(await loadedFrom(project, modules)),
    ...(await flagsOf(checkout)),
    ...(await flagsOf(checkout, "generate")),
    ...(await flagsOf(checkout, "explain")),
  ];
  return [...new Set(lines)].sort();
}

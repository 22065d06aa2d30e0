// Tells extension methods from an object's own methods.
import { EXTENSION_VERBS, isVerb } from "fluent-extensions/definitions";
import type { ts } from "ts-morph";
import type { Vocabulary } from "../model/library.js";
import { vocabularyOf } from "./libraries.js";
import { memberOfType } from "./members.js";
import { nodesIn, type Source } from "./source.js";

function perProgram<T>(compute: (source: Source) => T): (source: Source) => T {
  const results = new WeakMap<ts.Program, T>();
  return (source) => {
    if (!results.has(source.program)) results.set(source.program, compute(source));
    return results.get(source.program) as T;
  };
}

/** The `/extend` modules that the program loads, by the file that declares each. */
export const extendModulesOf = perProgram(({ program }): ReadonlyMap<ts.SourceFile, Vocabulary> => {
  const candidates = program.getSourceFiles().filter(({ fileName }) => /\/extend(?:\.d)?\.ts$/.test(fileName));
  return new Map(
    candidates.flatMap((file) => {
      const vocabulary = vocabularyOf(file.fileName);
      return vocabulary ? [[file, vocabulary] as const] : [];
    }),
  );
});

/**
 * The `/extend` module that declares a member, if the member is an extension method. All modules share the verbs, such
 * as `$set`, so a verb gives the program's first module.
 */
export function extensionOf(source: Source, member: ts.Symbol | undefined): Vocabulary | undefined {
  const modules = extendModulesOf(source);
  const found = (member?.declarations ?? []).map((declaration) => {
    const { parent } = declaration;
    const isOfVerbs = source.ts.isInterfaceDeclaration(parent) && parent.name.text === "Verbs";
    return isOfVerbs && isVerb(member?.name ?? "")
      ? [...modules.values()][0]
      : modules.get(declaration.getSourceFile());
  });
  return found.every((each) => each !== undefined) ? found[0] : undefined;
}

/** The members that the project's subclasses declare, by name, each with the class that declares it. */
const subclassMembersOf = perProgram(({ ts, program }) => {
  const byName = new Map<string, ts.ClassLikeDeclaration[]>();
  for (const file of program.getSourceFiles()) {
    if (file.isDeclarationFile || !file.text.includes("extends")) continue;
    for (const node of nodesIn(file)) {
      if (!ts.isClassLike(node) || !node.heritageClauses) continue;
      for (const { name } of node.members) {
        if (name && ts.isIdentifier(name) && !byName.get(name.text)?.push(node)) byName.set(name.text, [node]);
      }
    }
  }
  return byName;
});

/**
 * Whether an object of this type may be of a subclass that has its own method `name`. A call of the extension method
 * would run that method, and so not mean its statement.
 */
export function mayBeOverridden(source: Source, type: ts.Type, name: string): boolean {
  const { checker } = source;
  const lineage = (each: ts.Type): ts.Symbol[] => {
    const symbol = each.getSymbol();
    const declared = symbol && checker.getDeclaredTypeOfSymbol(symbol);
    return symbol ? [symbol, ...(declared?.getBaseTypes() ?? []).flatMap(lineage)] : [];
  };
  const own = checker.getApparentType(type).getSymbol();
  return (subclassMembersOf(source).get(name) ?? []).some((subclass) => {
    const instance = checker.getTypeAtLocation(subclass);
    const prototype = source.ts.isClassExpression(subclass) && memberOfType(source, instance, "prototype");
    return !own || lineage(prototype ? checker.getTypeOfSymbol(prototype) : instance).includes(own);
  });
}

const namesOf = perProgram(
  (source) =>
    new Set([...extendModulesOf(source).values()].flatMap(({ steps }) => [...steps.keys(), ...EXTENSION_VERBS])),
);

/** Whether some module of the program has an extension method of this name. */
export const isExtensionName = (source: Source, name: string): boolean => namesOf(source).has(name);

/** The accesses in a file that reach an extension method, or may do so because the object has no type. */
export function extensionUsesIn(source: Source): ts.Node[] {
  const { ts, checker } = source;
  if (extendModulesOf(source).size === 0) return [];
  return Array.from(nodesIn(source.file)).filter((node) => {
    if (ts.isStringLiteralLike(node)) return isExtensionName(source, node.text);
    if (!ts.isPropertyAccessExpression(node) || !isExtensionName(source, node.name.text)) return false;
    const member = memberOfType(source, checker.getTypeAtLocation(node.expression), node.name.text);
    return (
      !member ||
      (member.declarations ?? []).some((each) => extendModulesOf(source).has(each.getSourceFile())) ||
      isVerb(member.name)
    );
  });
}

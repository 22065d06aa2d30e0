import ts from "typescript";
import { type Change, compareNames } from "./change.js";

/** The exports of an output's `index.d.ts`, with the names of their type parameters. An optional one ends in `?`. */
export type DeclaredExports = Readonly<Record<string, readonly string[]>>;

export function declaredExports(declarations: string): DeclaredExports {
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  const entries = ts.createSourceFile("index.d.ts", declarations, options).statements.flatMap((node) => {
    const isType = ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) || ts.isClassDeclaration(node);
    if (!isType && !ts.isFunctionDeclaration(node)) return [];
    if (!node.name || !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export)) return [];
    // The type parameters of `fluent` are inferred, so they may change.
    const parameters = isType ? node.typeParameters?.map((each) => each.name.text + (each.default ? "?" : "")) : [];
    return [[node.name.text, parameters ?? []] as const];
  });
  return Object.fromEntries(entries);
}

/** Whether every list of type arguments that was allowed still means the same. A parameter may only be renamed. */
function keepsParameters(before: readonly string[], after: readonly string[]): boolean {
  const isOptional = (parameter: string | undefined) => parameter?.endsWith("?") === true;
  const namesAfter = after.map((parameter) => parameter.replace("?", ""));
  const staysPut = (parameter: string, index: number) =>
    [-1, index].includes(namesAfter.indexOf(parameter.replace("?", ""))) &&
    (!isOptional(parameter) || isOptional(after[index]));
  return after.length >= before.length && before.every(staysPut) && after.slice(before.length).every(isOptional);
}

export function compareExports(before: DeclaredExports, after: DeclaredExports): Change[] {
  const changed = Object.entries(before).flatMap(([name, old]): Change[] => {
    const current = after[name];
    if (!current || keepsParameters(old, current)) return [];
    return [{ kind: "changed", name, before: `<${old.join(", ")}>`, after: `<${current.join(", ")}>` }];
  });
  return [...changed, ...compareNames(Object.keys(before), Object.keys(after))];
}

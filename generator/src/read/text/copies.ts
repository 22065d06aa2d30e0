// Copies are types of the library that the output declares again. A type is copied if it is not exported and cannot be
// written inline, or if older versions of the library lack it.
import { ts } from "ts-morph";
import { type Code, code, symbol, withAny, withArguments } from "../../model/code.js";
import type { TypeParameter } from "../../model/signature.js";
import { classOf, typeArgumentsOf, typeParametersOfSymbol } from "../compiler/symbols.js";
import type { Context } from "../context.js";
import { codeOf, type PublicName } from "../public-names.js";
import { attempt, type Scope, type Text } from "./scope.js";
import { readTypeParameters } from "./signatures.js";

type Expand = (type: ts.Type, scope: Scope) => Text;

/**
 * Finds an exported interface that can be named in place of the unexported `hidden`, because it extends it and adds
 * nothing: `interface A<T> extends inner.A<T> {}`. `arity` is the number of type arguments that the exported one takes.
 */
export function standInFor(
  { checker, names }: Context,
  hidden: ts.Symbol,
  typeArguments: readonly ts.Type[],
): { name: PublicName; arity: number } | undefined {
  for (const name of names.own) {
    const isEmpty = name.symbol.declarations?.every(
      (node) => ts.isInterfaceDeclaration(node) && node.members.length === 0,
    );
    const type = isEmpty ? classOf(checker.getDeclaredTypeOfSymbol(name.symbol)) : undefined;
    const [base, ...others] = type ? checker.getBaseTypes(type) : [];
    if (!type || !base || others.length > 0 || classOf(base)?.symbol !== hidden) continue;
    const [passed, own] = [typeArgumentsOf(checker, base), type.localTypeParameters ?? []];
    const fits = passed.every((argument, index) => argument === (own[index] ?? typeArguments[index]));
    if (fits && own.length <= passed.length) return { name, arity: own.length };
  }
  return undefined;
}

/**
 * Writes a type that is the library's own if the installed version has it, and otherwise `copy`. The test is for `any`,
 * which is what a missing name, or one with too many type arguments, resolves to.
 */
function installedOr(original: PublicName, typeParameters: readonly TypeParameter[], copy: Code): Code {
  const name = codeOf(original);
  const instance = withArguments(
    name,
    typeParameters.map((each) => each.code),
  );
  const mayBeBare = typeParameters.length > 0 && typeParameters.every((each) => each.default);
  const older = mayBeBare ? code`([unknown] extends [${name}] ? ${copy} : ${name})` : copy;
  return code`[unknown] extends [${withAny({ code: name, typeParameters })}] ? ${older} : ${instance}`;
}

/** The name of the output's copy of an alias or an interface, which is declared on first use. */
export function copyOf(declared: ts.Symbol, outer: Scope, expand: Expand, original?: PublicName): Code {
  const { checker, copies } = outer.context;
  const known = copies.get(declared);
  if (known) return known.code;

  const namesakes = [...copies.keys()].filter(({ name }) => name === declared.name).length;
  const name = declared.name + (namesakes > 0 ? namesakes + 1 : "");
  const reference = symbol({
    kind: "copy",
    name,
    ...(original && { original: { module: original.module, path: original.path } }),
  });
  const before = copies.size;
  // A placeholder is registered before the body is written, so that a recursive type can refer to its own copy.
  copies.set(declared, { name, code: reference, typeParameters: [], type: code`never` });
  try {
    const sources = typeParametersOfSymbol(checker, declared);
    const parameters = new Map(sources.map((type, index) => [type, symbol({ kind: "parameter", index })]));
    const scope = { ...outer, parameters, open: [], mayCopy: true };
    const typeParameters = readTypeParameters({ typeParameters: sources }, scope);
    const body = (): Code => expand(checker.getDeclaredTypeOfSymbol(declared), scope).code;
    const type = original ? installedOr(original, typeParameters, attempt(body) ?? code`unknown`) : body();
    copies.set(declared, { name, code: reference, typeParameters, type });
    return reference;
  } catch (error) {
    // This copy has failed, so the copies that were made while writing it go too: they may refer to it.
    for (const key of [...copies.keys()].slice(before)) copies.delete(key);
    throw error;
  }
}

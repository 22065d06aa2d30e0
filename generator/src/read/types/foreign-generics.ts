// A library can return an instance of another package's generic class: Tweakpane's `addBinding(object, key)` gives a
// `BindingApi<unknown, Value>` of `@tweakpane/core`. The path `ReturnType<Pane["addBinding"]>` is only one instance of
// it, with `any` for `Value`. So the class itself gets a generic chain too, which takes the object's type arguments.
import { ts } from "ts-morph";
import { packageFolderOf, readPackageJson } from "../../inputs/packages/package-json.js";
import { Rank } from "../../model/rank.js";
import type { ChainedType } from "../chained-type.js";
import { classOf, typeArgumentsOf } from "../compiler/symbols.js";
import type { Context } from "../context.js";
import { exportedTypeOf } from "./exported.js";

export interface ForeignGenerics {
  readonly types: readonly ChainedType[];
  /** A warning for each class that the output cannot import, and whose steps therefore have `any` in their types. */
  readonly warnings: readonly string[];
}

function warningFor(checker: ts.TypeChecker, instance: ts.Type, file: ts.SourceFile): string[] {
  const written = typeArgumentsOf(checker, instance).map((argument) => checker.typeToString(argument));
  if (!written.some((text) => /\bany\b/.test(text))) return [];
  const { name = "its package" } = readPackageJson(packageFolderOf(file.fileName));
  return [
    `Every ${instance.symbol.name} gets the steps of ${checker.typeToString(instance)}, since the output cannot ` +
      `import that class from ${name}. If ${name} exports it, add ${name} to your own dependencies to get exact types.`,
  ];
}

/** The generic classes of other packages that some of the `reached` types are instances of. */
export function foreignGenerics(context: Context, reached: readonly ChainedType[]): ForeignGenerics {
  const { checker, source } = context;
  const types = new Map<ts.Symbol, ChainedType>();
  const warnings = new Set<string>();
  for (const { type: instance, named } of reached) {
    const target = classOf(instance);
    const file = target?.symbol.declarations?.find(ts.isClassDeclaration)?.getSourceFile();
    if (named || !target?.localTypeParameters || !file || source.owns(file)) continue;
    const name = context.indirectNames().of(target.symbol);
    const generic = name && exportedTypeOf(context, name);
    if (generic) types.set(target.symbol, { ...generic, rank: Rank.Foreign });
    else for (const warning of warningFor(checker, instance, file)) warnings.add(warning);
  }
  return { types: [...types.values()], warnings: [...warnings] };
}

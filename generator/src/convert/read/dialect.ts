// Decides from an object's type what the core decides at run time from the object itself, such as which container it
// is.
import { setterRoutesOf, type Statement, type Step } from "fluent-extensions/definitions";
import type { Container, Dialect, SetterRoute } from "fluent-extensions/runtime";
import type { ts } from "ts-morph";
import { isUntyped, memberOfType, membersAlong, variantsOf } from "./members.js";
import type { Source } from "./source.js";

export const ARRAY: Container = { add: "push", remove: "splice", children: "includes", variadic: true };
export const SET: Container = { add: "add", remove: "delete", children: "has" };

/** Asks a question of each member of a union, and returns the answer if all of them agree. */
function agreed<T>(source: Source, type: ts.Type, ask: (variant: ts.Type) => T): T | undefined {
  const variants = variantsOf(source, source.checker.getNonNullableType(type));
  const answers = new Set(variants.map((each) => (isUntyped(source, each) ? undefined : ask(each))));
  return answers.size === 1 ? [...answers][0] : undefined;
}

export const containerOf = (source: Source, { containers = [] }: Dialect, type: ts.Type): Container | undefined =>
  agreed(source, type, (each) =>
    source.checker.isArrayLikeType(each)
      ? ARRAY
      : [...containers, SET].find(({ add, remove, children }) =>
          [add, remove, children].every((key) => memberOfType(source, each, key)),
        ),
  );

/**
 * How a step assigns to an object of this type. It is `undefined` if the type does not tell: an interface that lacks a
 * route's marker may still describe an object that has it.
 */
export function setterOf(
  source: Source,
  dialect: Dialect,
  type: ts.Type | undefined,
): SetterRoute | "plain" | undefined {
  const routes = setterRoutesOf(dialect);
  if (routes.length === 0) return "plain";
  const ask = (each: ts.Type): SetterRoute | "plain" | undefined => {
    const route = routes.find(({ marker }) => memberOfType(source, each, marker));
    const isConcrete = (each.getSymbol()?.flags ?? 0) & (source.ts.SymbolFlags.Value & ~source.ts.SymbolFlags.Property);
    return route ?? (isConcrete ? "plain" : undefined);
  };
  return type && agreed(source, type, ask);
}

/** The statement that a step runs on an object of this type. */
export function statementFor(source: Source, step: Step, type: ts.Type): Statement | undefined {
  if (step.length === 1) return step[0];
  return agreed(source, type, (each) => step.find(({ path }) => membersAlong(source, each, path).at(-1)));
}

import { ts } from "ts-morph";
import { type Code, compare, join } from "../../model/code.js";
import { originOf } from "../compiler/internals.js";
import { isNothing } from "../compiler/symbols.js";
import { atom, attempt, Binding, type Scope, type Text, typeCode } from "./scope.js";

/** Puts `boolean` and enums back together, which the checker holds as their single values. */
function regroup(checker: ts.TypeChecker, parts: readonly ts.Type[], union: ts.Type): ts.Type[] {
  const grouped = parts.map((part) => {
    if (!(part.flags & (ts.TypeFlags.BooleanLiteral | ts.TypeFlags.EnumLiteral))) return part;
    const whole = checker.getBaseTypeOfLiteralType(part);
    return whole !== union && whole.isUnion() && whole.types.every((value) => parts.includes(value)) ? whole : part;
  });
  return [...new Set(grouped)];
}

function unionOf(parts: readonly ts.Type[], scope: Scope): Text {
  const [only] = parts;
  if (!only) return atom("undefined");
  if (parts.length === 1) return scope.write(only, scope);
  // The checker's order depends on what it happened to see first.
  const sorted = (types: ts.Type[]): Code[] =>
    types.map((part) => typeCode(part, scope, Binding.Union)).sort((a, b) => compare(a.id, b.id));
  const codes = [...sorted(parts.filter((part) => !isNothing(part))), ...sorted(parts.filter(isNothing))];
  return { code: join([...new Map(codes.map((each) => [each.id, each])).values()], " | "), binding: Binding.Union };
}

/** A union, with the names that it was written with where they can be used. */
export function unionCode(type: ts.UnionType, scope: Scope, keep: (part: ts.Type) => boolean = () => true): Text {
  const { checker } = scope.context;
  const origin = originOf(type);
  const written =
    origin &&
    attempt(() =>
      origin.isUnion() ? unionOf(regroup(checker, origin.types.filter(keep), type), scope) : scope.write(origin, scope),
    );
  const whole = type.flags & ts.TypeFlags.EnumLiteral ? type : checker.getNeverType();
  return written ?? unionOf(regroup(checker, type.types.filter(keep), whole), scope);
}

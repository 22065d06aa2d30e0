import { ts } from "ts-morph";
import { type Code, compare, join } from "../../model/code.js";
import { originOf } from "../compiler/internals.js";
import { isNothing } from "../compiler/symbols.js";
import { atom, attempt, Binding, type Scope, type Text, typeCode } from "./scope.js";

/** Turns `true | false` back into `boolean`, and all of an enum's members into the enum. The checker flattens both. */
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
  // The members are sorted so that the output is stable: the checker orders them by when it first met each type.
  const sorted = (types: ts.Type[]): Code[] =>
    types.map((part) => typeCode(part, scope, Binding.Union)).sort((a, b) => compare(a.id, b.id));
  const codes = [...sorted(parts.filter((part) => !isNothing(part))), ...sorted(parts.filter(isNothing))];
  return { code: join([...new Map(codes.map((each) => [each.id, each])).values()], " | "), binding: Binding.Union };
}

/** Writes a union as its author did (`Side | undefined`) if those names are public, and otherwise member by member. */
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

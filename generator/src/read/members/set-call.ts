import type { Signature } from "../../model/library.js";
import { describe, hidingTag } from "../docs.js";
import { isMethod, methodOf } from "../symbols.js";
import { stepCode } from "./overloads.js";
import type { MemberRule } from "./reading.js";

/** `o.position.set(...args)` */
export const setCall: MemberRule = ({ scope, property, type, code }) => {
  const { context } = scope;
  const overloads = isMethod(property) ? [] : methodOf(context.checker, type, "set");
  const kept = overloads.filter((signature) => !hidingTag(signature));
  if (kept.length === 0) return [];

  const signatures = (): Signature[] =>
    kept.map((signature) => ({
      code: stepCode(`${code}["set"]`, overloads, signature, scope),
      ...describe(context, [property, signature]),
    }));
  const origin = [...(property.declarations ?? []), ...kept.map((signature) => signature.declaration)];
  return [{ statement: { kind: "set", member: property.name }, origin, signatures }];
};

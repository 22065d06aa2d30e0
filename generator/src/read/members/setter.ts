import { quote } from "fluent-extensions/definitions";
import { ts } from "ts-morph";
import { code, core, SELF } from "../../model/code.js";
import type { Signature } from "../../model/signature.js";
import { cause } from "../../model/skips.js";
import { describe } from "../compiler/docs.js";
import { isReadonly, writeTypeOf } from "../compiler/internals.js";
import { isAccessible, isMethod, keyOf } from "../compiler/symbols.js";
import { attempt, lastResort, typeCode } from "../text/scope.js";
import type { MemberRule } from "./rule.js";

/** The member rule for writable properties: `name(value)` runs `o.name = value`. */
export const setter: MemberRule = ({ scope, property, type, receiver, isHook }) => {
  if (isMethod(property) && !isHook) return [];
  if (isReadonly(property) || !isAccessible(property, true)) return cause("readonly");

  const signatures = (): Signature[] => {
    const { context } = scope;
    const hasSetter = property.declarations?.some(ts.isSetAccessor);
    const accepted = hasSetter ? writeTypeOf(context.checker, property) : type;
    const resolved =
      attempt(() => typeCode(accepted, scope)) ??
      (accepted === type ? undefined : attempt(() => typeCode(accepted, lastResort(scope))));
    // `Write<this, "key">` takes the value's type from the chained object, so it follows subclasses. It sees only a
    // getter's type, so where the setter accepts another type, `WriteAs` is given that type as well.
    const path = receiver.length > 0 ? `[${receiver.map(quote).join(", ")}], ` : "";
    const where = code`${SELF}, ${path}${keyOf(property)}`;
    const lookup =
      resolved && accepted !== type
        ? code`${core(path ? "WriteAsIn" : "WriteAs")}<${where}, ${resolved}>`
        : code`${core(path ? "WriteIn" : "Write")}<${where}>`;
    const fitsAnyObject = !resolved || accepted === type;
    return [
      { parameters: [{ name: "value", type: lookup, resolved }], fitsAnyObject, ...describe(context, [property]) },
    ];
  };
  const origin = property.declarations ?? [property];
  return [{ statement: { operation: "assign", path: [property.name] }, origin, signatures, lowPriority: isHook }];
};

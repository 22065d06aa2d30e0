import { ts } from "ts-morph";
import { core, SELF } from "../../model/code.js";
import type { Signature } from "../../model/library.js";
import { describe } from "../docs.js";
import { isReadonly, writeTypeOf } from "../internals.js";
import { isAccessible, isMethod, keyOf } from "../symbols.js";
import { attempt, typeCode } from "../text/scope.js";
import type { MemberRule } from "./reading.js";

/** `o.name = value` */
export const setter: MemberRule = ({ scope, property, type }) => {
  if (isMethod(property)) return [];
  if (isReadonly(property) || !isAccessible(property, true)) return "readonly";

  const signatures = (): Signature[] => {
    const { context } = scope;
    const hasSetter = property.declarations?.some(ts.isSetAccessor);
    const accepted = hasSetter ? writeTypeOf(context.checker, property) : type;
    const written = attempt(() => typeCode(accepted, scope));
    const docs = describe(context, [property]);
    // Looking the type up on the object follows subclasses and type arguments, but finds only the type that is read.
    if (written && accepted !== type) {
      return [
        {
          code: `(value: ${core("WriteAs")}<${SELF}, ${keyOf(property)}, ${written}>)`,
          resolved: `(value: ${written})`,
          ...docs,
        },
      ];
    }
    const code = `(value: ${core("Write")}<${SELF}, ${keyOf(property)}>)`;
    return [{ code, resolved: written ? `(value: ${written})` : code, fitsAnyObject: true, ...docs }];
  };
  return [
    { statement: { kind: "assign", member: property.name }, origin: property.declarations ?? [property], signatures },
  ];
};

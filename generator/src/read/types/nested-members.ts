// Reads the nested steps that `flatten` asks for. The pattern `Object3D.position.y` gives a step for
// `o.position.y = value`.
import type { Statement } from "fluent-extensions/definitions";
import type { ts } from "ts-morph";
import type { SourceInput } from "../../inputs/source.js";
import { type Code, code } from "../../model/code.js";
import type { Member } from "../../model/library.js";
import { cause, labelOf, type Skip } from "../../model/skips.js";
import { tagsOf } from "../compiler/docs.js";
import { isAccessible, isMethod, isNullable, isSymbolKeyed, keyOf, keysOf } from "../compiler/symbols.js";
import { upstreamProperties } from "../compiler/upstream-properties.js";
import { listedEventsOf } from "../members/listed-events.js";
import { deprecate } from "../members/misleading.js";
import { hidingCause, readProperty } from "../members/read-property.js";
import type { PropertyInfo } from "../members/rule.js";
import { type MemberRules, memberRulesOf } from "./member-rules.js";

/** An object on the way to a nested member, such as `o.position`. `receiver` has the keys that lead to it. */
interface Holder extends Pick<PropertyInfo, "code" | "instance" | "owner" | "receiver" | "scope"> {
  /** The package of chains whose `flatten` pattern is being followed. It is missing for the target's own patterns. */
  readonly input?: SourceInput;
  /**
   * The reason that a `deprecate` rule gives for a property on the path to this object. For example, if `o.color`
   * returns a copy, a step for `o.color.r = value` has no effect either.
   */
  readonly deprecatedPath?: string;
}

export interface Nested {
  readonly members: Member[];
  readonly skipped: Skip[];
}

const eventOf = (statement: Statement): string[] => (statement.operation === "subscribe" ? [statement.key] : []);

/** A cache of each type's properties that have no events, so that every `flatten` pattern need not read them again. */
const eventless = new WeakMap<ts.Type, Set<ts.Symbol>>();

/**
 * The members that `flatten` patterns add to a type. `self` is the type as code, and `outer` has the patterns for it.
 */
export function nestedMembers(root: Omit<Holder, "code" | "receiver">, self: Code, outer: MemberRules): Nested {
  const { context } = root.scope;
  const { checker } = context;
  const members = new Map<string, Member>();
  const skipped = new Map<string, Skip>();
  const skip = (each: Skip): unknown => skipped.set(each.member, each);

  /**
   * Adds the steps for one property of a nested object, and returns whether the pattern matched. If `wanted` matches
   * the property's name, all its steps are added. Otherwise only its events are, where `wanted` matches their names.
   */
  function read(holder: Holder, property: ts.Symbol, wanted: RegExp, isExact: boolean): boolean {
    const { receiver, instance } = holder;
    const isNamed = wanted.test(property.name);
    if (!isNamed && eventless.get(instance)?.has(property)) return false;
    const rules = memberRulesOf(context, instance, holder.input);
    const label = [...receiver, property.name].join(".");
    const events: string[] = [];
    const type = checker.getTypeOfSymbol(property);
    const outcome = readProperty(
      {
        ...holder,
        owner: { ...holder.owner, type: instance },
        property,
        type,
        code: code`${holder.code}[${keyOf(property)}]`,
        // A method that a pattern names without a wildcard gets a step whatever it returns, as with `optIn`.
        isNamedInFull: isNamed && isExact,
        optedIn: rules.lists("optIn", property.name),
        deprecation: outer.deprecationOf(label) ?? rules.deprecationOf(property.name),
        isHook: isMethod(property) && rules.lists("hooks", property.name),
        listedEvents: listedEventsOf(checker, rules.scopes, property),
        subtypes: [],
      },
      [],
      (statement) => {
        events.push(...eventOf(statement));
        return isNamed || eventOf(statement).some((event) => wanted.test(event));
      },
    );
    if (events.length === 0) eventless.set(instance, (eventless.get(instance) ?? new Set()).add(property));
    const why =
      rules.exclusionOf(property.name, () => tagsOf(property)) ?? outer.exclusionOf(label) ?? hidingCause(property);
    if (why && isNamed) skip({ member: label, ...why });
    if (why) return isNamed;
    if (isNamed) for (const each of outcome.skipped) skip({ ...each, member: `${receiver.join(".")}.${each.member}` });
    for (const { member } of outcome.members) {
      const statement = { ...member.statement, path: [...receiver, ...member.statement.path] };
      // `o.position.set(...)` is skipped here, because the ordinary rules already give it the step `setPosition`.
      if (statement.operation === "call" && labelOf(statement) === receiver[0]) continue;
      members.set(JSON.stringify(statement), {
        ...(holder.deprecatedPath ? deprecate(member, { reason: holder.deprecatedPath }) : member),
        statement,
        receiver: keysOf(checker, instance),
        lowPriority: true,
      });
    }
    return isNamed || outcome.members.length > 0;
  }

  /**
   * Follows a pattern's remaining keys from `holder` and adds the steps at their end. Returns whether anything matched.
   */
  function follow(holder: Holder, [wanted, ...rest]: readonly RegExp[], isExact: boolean): boolean {
    if (!wanted) return false;
    const properties = upstreamProperties(checker, holder.instance).filter(
      (each) => isAccessible(each) && !isSymbolKeyed(each),
    );
    if (rest.length === 0) return properties.map((property) => read(holder, property, wanted, isExact)).includes(true);
    const found = properties
      .filter((property) => wanted.test(property.name) && !isMethod(property) && !hidingCause(property))
      .map((property) => {
        const receiver = [...holder.receiver, property.name];
        const type = checker.getTypeOfSymbol(property);
        if (outer.exclusionOf(receiver.join("."), () => tagsOf(property))) return true;
        if (isNullable(type)) return Boolean(skip({ member: `${receiver.join(".")}.*`, ...cause("nullable-path") }));
        const instance = checker.getApparentType(type);
        const deprecatedPath =
          holder.deprecatedPath ??
          outer.deprecationOf(receiver.join(".")) ??
          memberRulesOf(context, holder.instance, holder.input).deprecationOf(property.name);
        const next = { ...holder, receiver, instance, deprecatedPath, code: code`${holder.code}[${keyOf(property)}]` };
        return follow(next, rest, isExact);
      });
    return found.includes(true);
  }

  for (const { rules, names, input } of outer.scopes) {
    const start = { ...root, receiver: [], code: self, input };
    rules.flatten.matchPaths(names, (keys, isExact) => follow(start, keys, isExact));
  }
  return { members: [...members.values()], skipped: [...skipped.values()] };
}

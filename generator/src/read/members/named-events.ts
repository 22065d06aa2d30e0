// The member rule for methods that take an event's name and a handler, as in `o.on("close", handler)`.
import type { ts } from "ts-morph";
import { code } from "../../model/code.js";
import type { Signature } from "../../model/signature.js";
import { describe, type Documented, hidingTag } from "../compiler/docs.js";
import { instantiate } from "../compiler/internals.js";
import { callsOf, partsOf, withConstraints } from "../compiler/symbols.js";
import { attempt, lastResort, Unnameable } from "../text/scope.js";
import { parametersOf } from "../text/signatures.js";
import {
  type EventOverload,
  eventsOf,
  eventsOfBases,
  eventsOfSubtypes,
  eventsThroughThis,
  mapEntry,
} from "./event-names.js";
import { eventSignature } from "./handler.js";
import { FITS, idiomsLike } from "./idioms.js";
import { takesAnyName } from "./listed-events.js";
import { overloadCode } from "./overloads.js";
import type { Candidate, MemberRule, PropertyInfo } from "./rule.js";

/** The type parameters of an overload that stand for the event's name. */
function nameParameters(checker: ts.TypeChecker, signature: ts.Signature): ts.TypeParameter[] {
  const [name] = parametersOf(checker, signature);
  return (signature.typeParameters ?? []).filter((parameter) => name && partsOf(name.type).includes(parameter));
}

/** The type of the handler that an overload takes for one event. */
function handlerOf(checker: ts.TypeChecker, signature: ts.Signature, literal: ts.Type): ts.Type {
  const chosen = new Map(nameParameters(checker, signature).map((parameter) => [parameter, literal]));
  const types = withConstraints(checker, signature.typeParameters ?? [], chosen);
  return instantiate(checker, parametersOf(checker, signature)[1]?.type ?? checker.getNeverType(), types);
}

function signatureOf(info: PropertyInfo, overloads: readonly ts.Signature[], event: EventOverload): Signature {
  const { context } = info.scope;
  const { checker } = context;
  const { signature, literal, hidden } = event;
  const [name, , options] = parametersOf(checker, signature);
  const own = signature.typeParameters ?? [];
  const accepted = handlerOf(checker, signature, literal);
  // The handler type that a base declares for this event is more precise, so it is used if the object's own method
  // accepts it.
  const precise = hidden && handlerOf(checker, hidden, literal);
  const handler = precise && checker.isTypeAssignableTo(precise, accepted) ? precise : accepted;
  const step = eventSignature(info, handler, options?.type, (what) => {
    // `Overload<...>` replaces type parameters with their constraints. That gives the right handler type only if the
    // constraint is this one event's name, as in `K extends "close"`.
    const isExact = name && instantiate(checker, name.type, withConstraints(checker, own)) === literal;
    if (own.length > (isExact ? nameParameters(checker, signature).length : 0)) throw new Unnameable(what);
    return code`${overloadCode(info.code, overloads, signature)}[1]`;
  });
  const declaring = hidden ?? signature;
  const entry = mapEntry(checker, { signature: declaring, literal });
  const property = checker.getPropertyOfType(info.instance, `on${literal.value}`);
  const related = [property, declaring, info.property].filter((item): item is Documented => item !== undefined);
  return { ...step, ...describe(context, entry ? [entry] : [declaring], related) };
}

interface FoundEvent extends Pick<Candidate, "isLate" | "lowPriority"> {
  readonly overloads: EventOverload[];
}

/** A method's events by name. An event keeps the overloads from the first of the searches that finds it. */
function findEvents(info: PropertyInfo, visible: readonly ts.Signature[]): Map<string, FoundEvent> {
  const { checker } = info.scope.context;
  const events = new Map<string, FoundEvent>();
  function add(found: readonly EventOverload[], priority: Omit<FoundEvent, "overloads">): void {
    const known = new Set(events.keys());
    for (const event of found.filter(({ literal }) => !known.has(literal.value))) {
      const name = event.literal.value;
      events.set(name, { ...priority, overloads: [...(events.get(name)?.overloads ?? []), event] });
    }
  }
  add(
    visible.flatMap((signature) => eventsOf(checker, info.owner, signature)),
    {},
  );
  if (events.size > 0) add(eventsOfSubtypes(info, visible), { lowPriority: true });
  const signature = info.listedEvents.length > 0 && visible.find((each) => takesAnyName(checker, each));
  const listed = signature
    ? info.listedEvents.map((name) => ({ signature, literal: checker.getStringLiteralType(name) }))
    : [];
  add(listed, { lowPriority: true });
  add(eventsThroughThis(info, visible), { isLate: true });
  add(eventsOfBases(info, visible), { isLate: true });
  return events;
}

export const namedEvents: MemberRule = (info) => {
  const member = info.property.name;
  const vias = idiomsLike((idiom) => idiom.form === "named" && idiom.method === member);
  if (!vias.some((via) => FITS[via](info, []))) return [];
  const overloads = callsOf(info.scope.context.checker, info.type);
  const visible = overloads.filter((signature) => !hidingTag(signature));

  return [...findEvents(info, visible)].flatMap(([key, { overloads: found, lowPriority, isLate }]): Candidate[] => {
    const subscribing = found.map(({ signature }) => signature);
    const via = vias.find((each) => FITS[each](info, subscribing));
    if (!via) return [];
    const signatures = (): Signature[] =>
      found.map(
        (event) =>
          attempt(() => signatureOf(info, overloads, event)) ??
          attempt(() => signatureOf({ ...info, scope: { ...info.scope, mayCopy: true } }, overloads, event)) ??
          signatureOf({ ...info, scope: lastResort(info.scope) }, overloads, event),
      );
    return [
      {
        statement: { operation: "subscribe", path: [member], via, key },
        origin: found.flatMap(({ signature, hidden }) => [signature.declaration, hidden?.declaration]),
        signatures,
        lowPriority,
        isLate: isLate || via === "viaAddListener",
      },
    ];
  });
};

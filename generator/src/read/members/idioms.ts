// Decides which event idiom a member follows. The core's `IDIOMS` table gives each idiom's call; the tests here add
// what that call does not show, such as whether the library can unsubscribe.
import { DISPOSERS, type Idiom, IDIOMS, type Via, VIAS } from "fluent-extensions/definitions";
import { ts } from "ts-morph";
import { isThisType } from "../compiler/internals.js";
import { callsOf, methodOf, partsOf, typeArgumentsOf } from "../compiler/symbols.js";
import { parametersOf } from "../text/signatures.js";
import { hasNativeOptions, takesHandler } from "./handler.js";
import type { PropertyInfo } from "./rule.js";

/** Whether `onData(handler)` can be undone: it returns a function or a disposable, or the type has `offData`. */
function canUnsubscribe({ scope, instance, owner, property }: PropertyInfo, signature: ts.Signature): boolean {
  const { checker } = scope.context;
  const result = checker.getReturnTypeOfSignature(signature);
  // If the method returns the object itself, the result's `dispose` would destroy the object and not the subscription.
  const isOwner = isThisType(result) || result.symbol === owner.type.symbol;
  return (
    callsOf(checker, result).length > 0 ||
    methodOf(checker, instance, `off${property.name.slice(2)}`).length > 0 ||
    (!isOwner && DISPOSERS.some((method) => methodOf(checker, result, method).length > 0))
  );
}

type Test = (info: PropertyInfo, subscribing: readonly ts.Signature[]) => boolean;

export const isNamedLikeEvent = ({ property }: PropertyInfo): boolean => /^on\p{Lu}/u.test(property.name);

const isRemovable: Test = (info, subscribing) => subscribing.every((signature) => canUnsubscribe(info, signature));

const isUnremovableEvent: Test = (info, subscribing) => isNamedLikeEvent(info) && !isRemovable(info, subscribing);

/** Whether `onData(null)` compiles. The library then keeps a single handler, and `null` clears it. */
const takesNull: Test = ({ scope: { context } }, subscribing) =>
  subscribing.every((signature) => {
    const [handler] = parametersOf(context.checker, signature);
    return handler !== undefined && partsOf(handler.type).some(({ flags }) => (flags & ts.TypeFlags.Null) !== 0);
  });

const isNative: Test = ({ scope: { context } }, subscribing) =>
  subscribing.every((each) => hasNativeOptions(context.checker, parametersOf(context.checker, each)[2]?.type));

/** Whether the property's object has a method `remover` that takes a handler, to undo a subscription. */
function hasRemover({ scope: { context }, type }: PropertyInfo, remover: string): boolean {
  return methodOf(context.checker, type, remover).some((signature) => {
    const [handler] = parametersOf(context.checker, signature);
    return handler !== undefined && takesHandler(context.checker, handler.type);
  });
}

const isNamedSignal = ({ type }: PropertyInfo): boolean =>
  /Signal/.test((type.aliasSymbol ?? type.getSymbol())?.name ?? "");

/**
 * Whether the property holds a signal with `connect(handler)` and `disconnect(handler)`. A database client has those
 * too, but its callbacks are optional, or get nothing but an error first.
 */
const isConnectable: Test = (info, subscribing) => {
  const { checker } = info.scope.context;
  const takesPayload = (signature: ts.Signature): boolean => {
    const [handler] = parametersOf(checker, signature);
    if (!handler || handler.optional) return false;
    const payload = callsOf(checker, handler.type)[0]?.parameters[0];
    return payload ? !/^err(?:or)?$/.test(payload.name) : typeArgumentsOf(checker, info.type).length > 0;
  };
  return hasRemover(info, "disconnect") && (isNamedSignal(info) || subscribing.every(takesPayload));
};

/** For each idiom, a test of whether a member follows it. The test also gets the member's overloads that subscribe. */
export const FITS: Readonly<Record<Via, Test>> = {
  viaObservable: (info) => isNamedLikeEvent(info) || (isNamedSignal(info) && hasRemover(info, "remove")),
  viaEventObject: () => true,
  viaListenerObject: isNamedLikeEvent,
  viaSignal: isConnectable,
  viaCallback: (info, subscribing) => isUnremovableEvent(info, subscribing) && !takesNull(info, subscribing),
  viaSlot: (info, subscribing) => isUnremovableEvent(info, subscribing) && takesNull(info, subscribing),
  viaSubscribe: (info, subscribing) => isNamedLikeEvent(info) && isRemovable(info, subscribing),
  viaEmitter: () => true,
  viaListener: (info, subscribing) => !isNative(info, subscribing),
  viaTarget: isNative,
  // Beside `on` or `addEventListener`, as in Node, `addListener` is only another name for the same thing.
  viaAddListener: ({ instance }) => !instance.getProperty("on") && !instance.getProperty("addEventListener"),
};

export const idiomsLike = (test: (idiom: Idiom) => boolean): Via[] => VIAS.filter((via) => test(IDIOMS[via]));

const SUBSCRIBE_METHODS = new Set(
  Object.values(IDIOMS).flatMap((idiom) => (idiom.form === "named" ? idiom.method : [])),
);

/** Whether some idiom subscribes through a method of this name that takes the event's name, such as `on`. */
export const isSubscribeMethod = (name: string): boolean => SUBSCRIBE_METHODS.has(name);

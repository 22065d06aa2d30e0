// Decides which event idiom a member follows. The core's `IDIOMS` table gives each idiom's call; the tests here add
// what that call does not show, such as whether the library can unsubscribe.
import { DISPOSERS, type Idiom, IDIOMS, type Via, VIAS } from "fluent-extensions/definitions";
import type { ts } from "ts-morph";
import { isThisType } from "../compiler/internals.js";
import { callsOf, methodOf } from "../compiler/symbols.js";
import { parametersOf } from "../text/signatures.js";
import { hasNativeOptions } from "./handler.js";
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

const isNamedLikeEvent = ({ property }: PropertyInfo): boolean => /^on\p{Lu}/u.test(property.name);

const isRemovable: Test = (info, subscribing) => subscribing.every((signature) => canUnsubscribe(info, signature));

const isNative: Test = ({ scope: { context } }, subscribing) =>
  subscribing.every((each) => hasNativeOptions(context.checker, parametersOf(context.checker, each)[2]?.type));

/** For each idiom, a test of whether a member follows it. The test also gets the member's overloads that subscribe. */
export const FITS: Readonly<Record<Via, Test>> = {
  viaObservable: isNamedLikeEvent,
  viaEventObject: () => true,
  viaListenerObject: isNamedLikeEvent,
  viaCallback: (info, subscribing) => isNamedLikeEvent(info) && !isRemovable(info, subscribing),
  viaSubscribe: (info, subscribing) => isNamedLikeEvent(info) && isRemovable(info, subscribing),
  viaEmitter: () => true,
  viaListener: (info, subscribing) => !isNative(info, subscribing),
  viaTarget: isNative,
};

export const idiomsLike = (test: (idiom: Idiom) => boolean): Via[] => VIAS.filter((via) => test(IDIOMS[via]));

// Types that make a method's step follow the object's own method, which may be a subclass's override or come from
// another version of the library.
//
// Throughout, `F` is the object's own method, at the key or keys `Path` of the object `T`, and `Declared` is the method
// that the step was generated from. `members.ts` explains the form `Box<T>["field"]`.
import type { Untyped } from "../dialect.js";
import type { ParameterLists, Same } from "./members.js";
import type { MemberAt } from "./nested.js";

/** Whether the method's type `F` tells nothing: it is `never` if the object lacks the method, or it is `any`. */
type IsOpaque<F> = [F] extends [never] ? true : 0 extends 1 & F ? true : false;

/**
 * Matches every legal override of a method that takes `Args`. It is written as a method, since the compiler then lets a
 * parameter be narrower or wider.
 */
type Overridable<Args extends unknown[]> = { method(...args: Args): void }["method"];

/** The parameters of `F` if it is a legal override of a method that takes `Args`, and otherwise `Args`. */
type Followed<F, Args extends unknown[]> =
  IsOpaque<F> extends true ? Args : [F] extends [Overridable<Args>] ? ParameterLists<F>[number] : Args;

/** Matches any function. Unlike `(...args: any) => void`, it also matches one with a parameter of type `never`. */
type Method = { method(...args: Untyped): void }["method"];

type OwnBox<T, Path, Declared extends Method> = T extends unknown
  ? { args: Followed<MemberAt<T, Path>, Parameters<Declared>> }
  : never;

/**
 * The parameters of a step whose method has one signature and no type parameters. They are those of the object's own
 * method.
 */
export type Own<T, Path, Declared extends Method> = OwnBox<T, Path, Declared>["args"];

// No type operator can copy overloads or type parameters. So the step for an overloaded or generic method spells out
// the declared signatures, and the types below give it one more, for the calls that only the object's own method takes.

type Added<F, Declared> =
  IsOpaque<F> extends true ? never : Exclude<ParameterLists<F>[number], ParameterLists<Declared>[number]>;

type AddedBox<T, Path, Declared> = T extends unknown ? { args: Added<MemberAt<T, Path>, Declared> } : never;

/**
 * The parameter lists that the object's own method has and the declared one lacks. Type parameters become their
 * constraints.
 */
export type AddedArguments<T, Path, Declared> = AddedBox<T, Path, Declared>["args"];

type CheckBox<T, Path, Args extends unknown[]> = T extends unknown
  ? { check: MemberAt<T, Path> extends (...args: Args) => void ? unknown : never }
  : never;

/**
 * `unknown` if the object's method can be called with exactly `Args`, and otherwise `never`. It restores the link
 * between a generic method's arguments, such as a key and its value, which `AddedArguments` loses. It distributes over
 * `Args` so that the compiler works out its constraint once for a whole union of chains.
 */
export type Accepting<T, Path, Args extends unknown[]> = Args extends unknown
  ? CheckBox<T, Path, Args>["check"]
  : never;

/** Among the parameter lists of a subscribe method, the first one that takes the event `Name`. */
type ListFor<Lists, Name, Found = never> = Lists extends [infer Last extends unknown[], ...infer Earlier]
  ? ListFor<Earlier, Name, [Name] extends [Last[0]] ? Last : Found>
  : Found;

/** Whether the subscribe method `F` takes, for the event `Name`, a handler whose parameters are `Args`. */
type Takes<F, Name, Args extends unknown[]> = F extends (name: Name, handler: (...args: Args) => never) => void
  ? true
  : false;

/**
 * A type that no library passes to a handler. If an event takes a handler for it, that event's payload must be `any`.
 */
interface Probe {
  readonly probe: Probe;
}

/** Whether the subscribe method `F` gives the payloads of the event `Name` as `any`. */
type IsUntyped<F, Name> = Takes<F, Name, [Probe, Probe, Probe]>;

/** Each member of the union `T` in a tuple of its own, so that `string` and `"a"` stay apart in a larger union. */
type Boxed<T> = 0 extends 1 & T ? never : T extends unknown ? [T] : never;

/** `(value: Type) => void` for each candidate `[Type]` that a handler can declare after the parameters `Before`. */
type Fitting<F, Name, Before extends unknown[], Candidate> = Candidate extends [infer Type]
  ? Takes<F, Name, [...Before, Type]> extends true
    ? (value: Type) => void
    : never
  : never;

/**
 * The type of the handler's next parameter after `Before`, for a generic method such as `on<K>(name: K, handler:
 * Events[K])`. The compiler cannot be asked what the handler is for one name, only whether a given handler is accepted.
 * So likely types are tried: some common ones, and the members of `Erased`, which is the union of all events' payloads.
 */
type Payload<
  F,
  Name,
  Before extends unknown[],
  Erased,
  Found = Fitting<F, Name, Before, Boxed<Erased> | [string] | [number] | [boolean] | [bigint] | [Error]>,
> =
  Takes<F, Name, [...Before, Probe]> extends true
    ? Erased
    : [Found] extends [never]
      ? 0 extends 1 & Erased
        ? unknown
        : Erased
      : [Found] extends [(value: infer All) => void]
        ? All
        : never;

type PayloadsOf<Handler> = Handler extends (...args: infer Args) => void ? Args : never;

/**
 * The handler type for the event `Name` of a generic subscribe method, with its first three parameters found by
 * `Payload`.
 */
type Recovered<F, Name, Handler, Args extends unknown[] = PayloadsOf<Handler>> = (
  first: Payload<F, Name, [], Args[0]>,
  second: Payload<F, Name, [Untyped], Args[1]>,
  third: Payload<F, Name, [Untyped, Untyped], Args[2]>,
  ...rest: unknown[]
) => Handler extends (...args: never) => infer Result ? Result : never;

/**
 * Whether `F` has a single signature. Only then can `Payload` try handlers: for an overloaded method, the compiler
 * erases the type parameters and accepts any handler.
 */
type IsLone<F> = Same<ParameterLists<F>[0], ParameterLists<F>[11]>;

/** The parameters that follow the event's name in `List`: the handler, and whatever comes after it. */
type AfterName<F, Name, List> = List extends [infer Names, infer Handler, ...infer Rest]
  ? [IsLone<F>, Same<Names, Name>] extends [true, false]
    ? [handler: Recovered<F, Name, Handler>, ...rest: Rest]
    : [handler: Handler, ...rest: Rest]
  : never;

/** Whether a parameter list takes any string as the event's name, as `on(name: string, ...)` does. */
type TakesAnyName<List> = List extends [infer Names, ...unknown[]] ? (string extends Names ? true : false) : false;

/**
 * Whether the object's own subscribe method knows the event `Name` better than the declared one, which lacks the event
 * or leaves it untyped. That is so for a subclass with an event map of its own.
 */
type IsOwnEvent<
  F,
  Declared,
  Name,
  List = ListFor<ParameterLists<F>, Name>,
  Known = ListFor<ParameterLists<Declared>, Name>,
> = [Known] extends [never]
  ? true
  : [TakesAnyName<Known>, TakesAnyName<List>] extends [true, false]
    ? true
    : [IsUntyped<Declared, Name>, IsUntyped<F, Name>] extends [true, false]
      ? true
      : false;

type EventArguments<F, Declared, Name> = [IsOpaque<F>, IsOpaque<Declared>, IsOwnEvent<F, Declared, Name>] extends [
  false,
  false,
  true,
]
  ? AfterName<F, Name, ListFor<ParameterLists<F>, Name>>
  : never;

type EventBox<T, Path, Declared, Name> = T extends unknown
  ? { args: EventArguments<MemberAt<T, Path>, Declared, Name> }
  : never;

/**
 * The parameters that follow the name of an event which the object's own type adds. It is `never` for any other event.
 */
export type OwnEvent<T, Path, Declared, Name> = EventBox<T, Path, Declared, Name>["args"];

import type { Untyped } from "../dialect.js";
import type { ParameterLists, Same } from "./members.js";
import type { MemberAt } from "./nested.js";
/** Whether the object says nothing about a method: it lacks it, or has it as `any`. */
type IsOpaque<F> = [F] extends [never] ? true : 0 extends 1 & F ? true : false;
/** Method syntax compares parameters both ways, so every legal override is assignable to this. */
type Overridable<Args extends unknown[]> = {
    method(...args: Args): void;
}["method"];
type Followed<F, Args extends unknown[]> = IsOpaque<F> extends true ? Args : [F] extends [Overridable<Args>] ? ParameterLists<F>[number] : Args;
/** In method syntax, it also takes a function with a parameter of type `never`. */
type Method = {
    method(...args: Untyped): void;
}["method"];
type OwnBox<T, Path, Declared extends Method> = T extends unknown ? {
    args: Followed<MemberAt<T, Path>, Parameters<Declared>>;
} : never;
/** The parameters of the object's own method, for a method that has one signature and no type parameters. */
export type Own<T, Path, Declared extends Method> = OwnBox<T, Path, Declared>["args"];
type Added<F, Declared> = IsOpaque<F> extends true ? never : Exclude<ParameterLists<F>[number], ParameterLists<Declared>[number]>;
type AddedBox<T, Path, Declared> = T extends unknown ? {
    args: Added<MemberAt<T, Path>, Declared>;
} : never;
/** The parameter lists that the object's method adds, with type parameters at their constraints. */
export type AddedArguments<T, Path, Declared> = AddedBox<T, Path, Declared>["args"];
type CheckBox<T, Path, Args extends unknown[]> = T extends unknown ? {
    check: MemberAt<T, Path> extends (...args: Args) => void ? unknown : never;
} : never;
/**
 * `never` unless the method takes these very arguments. That ties a generic method's arguments to each other again.
 * It distributes over `Args` so that its constraint is worked out once, and not again for each chain of a union.
 */
export type Accepting<T, Path, Args extends unknown[]> = Args extends unknown ? CheckBox<T, Path, Args>["check"] : never;
/** The parameters of the first overload that takes an event's name. */
type ListFor<Lists, Name, Found = never> = Lists extends [infer Last extends unknown[], ...infer Earlier] ? ListFor<Earlier, Name, [Name] extends [Last[0]] ? Last : Found> : Found;
/** Whether `F` takes, for this event, a handler whose parameters are `Args`. */
type Takes<F, Name, Args extends unknown[]> = F extends (name: Name, handler: (...args: Args) => never) => void ? true : false;
/** No library hands this over, so only an event whose payload is `any` takes a handler for it. */
interface Probe {
    readonly probe: Probe;
}
type IsUntyped<F, Name> = Takes<F, Name, [Probe, Probe, Probe]>;
type Boxed<T> = 0 extends 1 & T ? never : T extends unknown ? [T] : never;
type Fitting<F, Name, Before extends unknown[], Candidate> = Candidate extends [infer Type] ? Takes<F, Name, [...Before, Type]> extends true ? (value: Type) => void : never : never;
/**
 * The compiler cannot be asked for a generic method's handler for one name, only whether the method takes a given
 * handler. So each likely payload is tried: those of all the events, which `Erased` unites, and some common types.
 */
type Payload<F, Name, Before extends unknown[], Erased, Found = Fitting<F, Name, Before, Boxed<Erased> | [string] | [number] | [boolean] | [bigint] | [Error]>> = Takes<F, Name, [...Before, Probe]> extends true ? Erased : [Found] extends [never] ? 0 extends 1 & Erased ? unknown : Erased : [Found] extends [(value: infer All) => void] ? All : never;
type PayloadsOf<Handler> = Handler extends (...args: infer Args) => void ? Args : never;
type Recovered<F, Name, Handler, Args extends unknown[] = PayloadsOf<Handler>> = (first: Payload<F, Name, [], Args[0]>, second: Payload<F, Name, [Untyped], Args[1]>, third: Payload<F, Name, [Untyped, Untyped], Args[2]>, ...rest: unknown[]) => Handler extends (...args: never) => infer Result ? Result : never;
/** Among overloads the compiler erases type parameters and takes any handler, so only a lone signature can be tried. */
type IsLone<F> = Same<ParameterLists<F>[0], ParameterLists<F>[11]>;
type AfterName<F, Name, List> = List extends [infer Names, infer Handler, ...infer Rest] ? [IsLone<F>, Same<Names, Name>] extends [true, false] ? [handler: Recovered<F, Name, Handler>, ...rest: Rest] : [handler: Handler, ...rest: Rest] : never;
type TakesAnyName<List> = List extends [infer Names, ...unknown[]] ? (string extends Names ? true : false) : false;
/** Whether the object types an event that the declared method leaves untyped, or does not have. */
type IsOwnEvent<F, Declared, Name, List = ListFor<ParameterLists<F>, Name>, Known = ListFor<ParameterLists<Declared>, Name>> = [Known] extends [never] ? true : [TakesAnyName<Known>, TakesAnyName<List>] extends [true, false] ? true : [IsUntyped<Declared, Name>, IsUntyped<F, Name>] extends [true, false] ? true : false;
type EventArguments<F, Declared, Name> = [IsOpaque<F>, IsOpaque<Declared>, IsOwnEvent<F, Declared, Name>] extends [
    false,
    false,
    true
] ? AfterName<F, Name, ListFor<ParameterLists<F>, Name>> : never;
type EventBox<T, Path, Declared, Name> = T extends unknown ? {
    args: EventArguments<MemberAt<T, Path>, Declared, Name>;
} : never;
/** What follows the name of an event that is the object's own. It is `never` for any other. */
export type OwnEvent<T, Path, Declared, Name> = EventBox<T, Path, Declared, Name>["args"];
export {};

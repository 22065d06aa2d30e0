type NamedKeys<T> = keyof {
    [K in keyof T as string extends K ? never : number extends K ? never : K]: 0;
};
type Keys<T> = Exclude<string extends keyof T ? NamedKeys<T> : keyof T, symbol>;
type Covered<Name, Shapes, Owned> = Name extends keyof Shapes ? 0 extends 1 & Shapes[Name] ? never : [Keys<Shapes[Name]>] extends [Owned] ? Name : never : never;
type Wider<Other, Shapes, Owned> = Other extends keyof Shapes ? [Owned] extends [Keys<Shapes[Other]>] ? [Keys<Shapes[Other]>] extends [Owned] ? never : Other : never : never;
type Widest<Name, Shapes, All = Name> = Name extends keyof Shapes ? [Wider<All, Shapes, Keys<Shapes[Name]>>] extends [never] ? Name : never : never;
type Refused<Name, Chains> = Name extends keyof Chains ? ([Chains[Name]] extends [never] ? Name : never) : never;
type Winners<Names, Shapes, Chains, Best = Widest<Names, Shapes>> = [Refused<Best, Chains>] extends [never] ? Best : Winners<Exclude<Names, Refused<Best, Chains>>, Shapes, Chains>;
/** An object that covers several unrelated shapes has the members of all their chains. */
type AllOf<Name, Chains> = (Name extends keyof Chains ? (chain: Chains[Name]) => void : never) extends (chain: infer All) => void ? All : never;
type Found<Names, Chains, Fallback> = [Names] extends [never] ? Fallback : AllOf<Names, Chains>;
/**
 * The chain for an object of type `T`, or `Fallback`. The intersection keeps the search out of the caller's
 * conditional type, whose constraint would otherwise be the union of every branch.
 */
export type Select<T, ByKey, Shapes, Chains, Fallback> = Found<Winners<Covered<ByKey[Keys<T> & keyof ByKey], Shapes, Keys<T>>, Shapes, Chains>, Chains, Fallback> & {};
export {};

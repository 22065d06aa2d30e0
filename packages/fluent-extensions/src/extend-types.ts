// The types that the signatures of extension methods mention. Each generated `extend.d.ts` exports them again.
//
// A declaration file has to spell out every member of an exported class expression, such as a mixin's, and so the
// extension methods that it inherits. The compiler can do that only with types that some module exports.
export type { EventOptions } from "./events/options.js";
export type { ChildOf, ContainerFor, KeyedBy, MapFor, OrChain } from "./types/containers.js";
export type { WithThis } from "./types/hooks.js";
export type {
  Accepted,
  Arguments,
  Assignable,
  CanWrite,
  Index,
  KeysOfAny,
  MethodKey,
  Overload,
  ParameterLists,
  Result,
  Same,
  Write,
  WriteAs,
} from "./types/members.js";
export type { MemberAt, WriteAsIn, WriteIn } from "./types/nested.js";
export type {
  DottedPathIn,
  IsAlsoKey,
  KeyIn,
  PathIn,
  PathOptions,
  Reached,
  Selected,
  UndottedKeyIn,
} from "./types/paths.js";
export type { Change, Inferring, ReadonlyProperty, ValuesFor } from "./types/values.js";
export type { ChangeOfObject, ObjectAt, Setters } from "./types/verbs.js";

/** An event whose property `Key` holds its sender. Unlike a type literal, this can be given `this` as `T`. */
export type SentBy<Key extends string, T> = { readonly [P in Key]: T };

// The format of `steps.json`: what each chain member of one output does. The build plugin compiles chains from it.
import type { Dialect } from "fluent-extensions/runtime";

/** The functions of `fluent-extensions/runtime` that subscribe, one for each event idiom. */
export type Via = "viaCallback" | "viaEmitter" | "viaListener" | "viaObservable" | "viaSubscribe" | "viaTarget";

/** One way to subscribe: `via(o, key, handler, options)`, which goes through `o[member]`. */
export interface Route {
  readonly via: Via;
  readonly member: string;
  readonly key: string;
}

export type Step =
  /** `o[property] = value`, or `assign(dialect, o, property, value)` where the dialect has a setter route. */
  | { readonly kind: "assign"; readonly property: string }
  /** `o[method](...args)` */
  | { readonly kind: "call"; readonly method: string }
  /** The first route for which `o[member]` is truthy. The last one is taken untested. */
  | { readonly kind: "event"; readonly routes: readonly Route[] }
  /** `o[property].set(...args)` */
  | { readonly kind: "set"; readonly property: string };

export interface Manifest {
  readonly generator: "autofluent";
  readonly format: 1;
  readonly dialect: Dialect;
  /** By chain member name. */
  readonly steps: Readonly<Record<string, Step>>;
}

import { BaseChain } from "../base-chain.js";
import { definitionOf, EXTENSION_VERBS } from "../definitions/verbs.js";
import type { Container, Dialect, Untyped } from "../dialect.js";
import type { Verbs } from "../types/verbs.js";

export type Methods = Readonly<Record<string, (this: Untyped, ...args: Untyped[]) => unknown>>;

/**
 * The global key of the containers of every library extended so far. A class that two packages extend has one `$addTo`
 * for both, also when one package has loaded the ES modules of the core and the other its CommonJS copy.
 */
const KNOWN = Symbol.for("fluent-extensions.containers");

/** Makes a piece that takes the object into one that takes its chain. */
const onChain = (piece: Untyped): unknown =>
  typeof piece === "function" ? (chain: BaseChain, ...rest: unknown[]) => piece(chain.$value, ...rest) : piece;

/** The verbs as methods of the object itself. Each runs the chain's verb of that name. */
export function verbsFor({ containers: own = [], setterRoute }: Dialect): Methods {
  const known: Container[] = ((globalThis as Untyped)[KNOWN] ??= []);
  known.push(...own);
  class Chain extends BaseChain {
    override get $$dialect(): Dialect {
      return { setterRoute, containers: [...own, ...known] };
    }
  }

  const methodFor = (verb: keyof Verbs): Methods[string] => {
    const isPiece = (index: number): unknown => definitionOf(verb).forms?.some((form) => form[index] === "piece");
    return function (...args) {
      (new Chain(this) as Untyped)[verb](...args.map((each, index) => (isPiece(index) ? onChain(each) : each)));
      return this;
    };
  };
  return Object.fromEntries(EXTENSION_VERBS.map((verb) => [verb, methodFor(verb)]));
}

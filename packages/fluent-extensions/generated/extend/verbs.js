import { BaseChain } from "../base-chain.js";
import { definitionOf, EXTENSION_VERBS } from "../definitions/verbs.js";
/**
 * The global key of the containers of every library extended so far. A class that two packages extend has one `$addTo`
 * for both, also when one package has loaded the ES modules of the core and the other its CommonJS copy.
 */
const KNOWN = Symbol.for("fluent-extensions.containers");
/** Makes a piece that takes the object into one that takes its chain. */
const onChain = (piece) => typeof piece === "function" ? (chain, ...rest) => piece(chain.$value, ...rest) : piece;
/** The verbs as methods of the object itself. Each runs the chain's verb of that name. */
export function verbsFor({ containers: own = [], setterRoute }) {
    const known = (globalThis[KNOWN] ??= []);
    known.push(...own);
    class Chain extends BaseChain {
        get $$dialect() {
            return { setterRoute, containers: [...own, ...known] };
        }
    }
    const methodFor = (verb) => {
        const isPiece = (index) => definitionOf(verb).forms?.some((form) => form[index] === "piece");
        return function (...args) {
            new Chain(this)[verb](...args.map((each, index) => (isPiece(index) ? onChain(each) : each)));
            return this;
        };
    };
    return Object.fromEntries(EXTENSION_VERBS.map((verb) => [verb, methodFor(verb)]));
}

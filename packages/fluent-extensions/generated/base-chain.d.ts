import type { Verb } from "./definitions/verbs.js";
import type { Dialect, Untyped } from "./dialect.js";
type Piece = (chain: BaseChain) => unknown;
/** The verbs at run time. Each generated package has one subclass; `Chain` types and documents them. */
export declare class BaseChain implements Record<Verb, unknown> {
    readonly $value: Untyped;
    readonly ["constructor"]: typeof BaseChain;
    constructor(value: unknown);
    get $$dialect(): Dialect;
    $tap(action: (value: unknown) => unknown): this;
    $map(convert: (value: unknown) => unknown): BaseChain | undefined;
    $use(piece: Piece): this;
    $if(test: unknown, whenTrue: Piece, whenFalse?: Piece): this;
    $ifDefined(value: unknown, piece: (chain: BaseChain, value: unknown) => unknown): this;
    $each(items: Iterable<unknown>, piece: (chain: BaseChain, item: unknown, index: number) => unknown): this;
    $in(selector: PropertyKey | ((value: unknown) => unknown), change: Piece | object): this;
    $set(values: object): this;
    $call(method: PropertyKey, ...args: unknown[]): this;
    $add(...children: unknown[]): this;
    $addTo(...args: unknown[]): this;
    $removeFrom(...args: unknown[]): this;
    $isIn(...args: unknown[]): boolean;
    $setIn(key: unknown, map: unknown): this;
    $removeKeyFrom(map: unknown): this;
    $isKeyIn(map: unknown): boolean;
    $insertIn(index: number, list: unknown): this;
    $setInAt(index: number, list: unknown): this;
    $indexIn(list: unknown): number;
    $pushIn(list: unknown): this;
    $enqueueIn(list: unknown): this;
}
export {};

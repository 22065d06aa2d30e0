import { add, addTo, isIn, listOf, mapOf, place, removeFrom } from "./containers.js";
import type { Verb } from "./definitions/verbs.js";
import type { Dialect, Untyped } from "./dialect.js";
import { assignAll, nested } from "./properties.js";

type Piece = (chain: BaseChain) => unknown;

/** The verbs at run time. Each generated package has one subclass; `Chain` types and documents them. */
export class BaseChain implements Record<Verb, unknown> {
  declare readonly $value: Untyped;
  declare readonly ["constructor"]: typeof BaseChain;

  constructor(value: unknown) {
    this.$value = value;
  }

  get $$dialect(): Dialect {
    return {};
  }

  $tap(action: (value: unknown) => unknown): this {
    action(this.$value);
    return this;
  }

  $map(convert: (value: unknown) => unknown): BaseChain | undefined {
    const result = convert(this.$value);
    return result == null ? undefined : new this.constructor(result);
  }

  $use(piece: Piece): this {
    piece(this);
    return this;
  }

  $if(test: unknown, whenTrue: Piece, whenFalse?: Piece): this {
    if (test) whenTrue(this);
    else whenFalse?.(this);
    return this;
  }

  $ifDefined(value: unknown, piece: (chain: BaseChain, value: unknown) => unknown): this {
    if (value != null) piece(this, value);
    return this;
  }

  $each(items: Iterable<unknown>, piece: (chain: BaseChain, item: unknown, index: number) => unknown): this {
    let index = 0;
    for (const item of items) piece(this, item, index++);
    return this;
  }

  $in(selector: PropertyKey | ((value: unknown) => unknown), change: Piece | object): this {
    const inner = new this.constructor(nested(this.$value, selector));
    if (change && typeof change === "object") inner.$set(change);
    else (change as Piece)(inner);
    return this;
  }

  $set(values: object): this {
    assignAll(this.$$dialect, this.$value, values);
    return this;
  }

  $call(method: PropertyKey, ...args: unknown[]): this {
    this.$value[method](...args);
    return this;
  }

  $add(...children: unknown[]): this {
    add(this.$$dialect, this.$value, children);
    return this;
  }

  $addTo(...args: unknown[]): this {
    addTo(this.$$dialect, this.$value, ...args);
    return this;
  }

  $removeFrom(...args: unknown[]): this {
    removeFrom(this.$$dialect, this.$value, ...args);
    return this;
  }

  $isIn(...args: unknown[]): boolean {
    return isIn(this.$$dialect, this.$value, ...args);
  }

  $setIn(key: unknown, map: unknown): this {
    mapOf("$setIn", map).set(key, this.$value);
    return this;
  }

  $removeKeyFrom(map: unknown): this {
    mapOf("$removeKeyFrom", map).delete(this.$value);
    return this;
  }

  $isKeyIn(map: unknown): boolean {
    return mapOf("$isKeyIn", map).has(this.$value);
  }

  $insertIn(index: number, list: unknown): this {
    place("$insertIn", this.$value, index, list, 0);
    return this;
  }

  $setInAt(index: number, list: unknown): this {
    place("$setInAt", this.$value, index, list, 1);
    return this;
  }

  $indexIn(list: unknown): number {
    return listOf("$indexIn", list).indexOf(this.$value);
  }

  $pushIn(list: unknown): this {
    listOf("$pushIn", list).push(this.$value);
    return this;
  }

  $enqueueIn(list: unknown): this {
    listOf("$enqueueIn", list).push(this.$value);
    return this;
  }
}

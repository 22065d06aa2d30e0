import { add, addTo, isIn, listOf, mapOf, place, removeFrom } from "./containers.js";
import { assignAll, nested } from "./properties.js";
/** The verbs at run time. Each generated package has one subclass; `Chain` types and documents them. */
export class BaseChain {
    constructor(value) {
        this.$value = value;
    }
    get $$dialect() {
        return {};
    }
    $tap(action) {
        action(this.$value);
        return this;
    }
    $map(convert) {
        const result = convert(this.$value);
        return result == null ? undefined : new this.constructor(result);
    }
    $use(piece) {
        piece(this);
        return this;
    }
    $if(test, whenTrue, whenFalse) {
        if (test)
            whenTrue(this);
        else
            whenFalse?.(this);
        return this;
    }
    $ifDefined(value, piece) {
        if (value != null)
            piece(this, value);
        return this;
    }
    $each(items, piece) {
        let index = 0;
        for (const item of items)
            piece(this, item, index++);
        return this;
    }
    $in(selector, change) {
        const inner = new this.constructor(nested(this.$value, selector));
        if (change && typeof change === "object")
            inner.$set(change);
        else
            change(inner);
        return this;
    }
    $set(values) {
        assignAll(this.$$dialect, this.$value, values);
        return this;
    }
    $call(method, ...args) {
        this.$value[method](...args);
        return this;
    }
    $add(...children) {
        add(this.$$dialect, this.$value, children);
        return this;
    }
    $addTo(...args) {
        addTo(this.$$dialect, this.$value, ...args);
        return this;
    }
    $removeFrom(...args) {
        removeFrom(this.$$dialect, this.$value, ...args);
        return this;
    }
    $isIn(...args) {
        return isIn(this.$$dialect, this.$value, ...args);
    }
    $setIn(key, map) {
        mapOf("$setIn", map).set(key, this.$value);
        return this;
    }
    $removeKeyFrom(map) {
        mapOf("$removeKeyFrom", map).delete(this.$value);
        return this;
    }
    $isKeyIn(map) {
        return mapOf("$isKeyIn", map).has(this.$value);
    }
    $insertIn(index, list) {
        place("$insertIn", this.$value, index, list, 0);
        return this;
    }
    $setInAt(index, list) {
        place("$setInAt", this.$value, index, list, 1);
        return this;
    }
    $indexIn(list) {
        return listOf("$indexIn", list).indexOf(this.$value);
    }
    $pushIn(list) {
        listOf("$pushIn", list).push(this.$value);
        return this;
    }
    $enqueueIn(list) {
        listOf("$enqueueIn", list).push(this.$value);
        return this;
    }
}

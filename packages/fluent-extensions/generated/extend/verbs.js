import { add, addTo, removeFrom } from "../containers.js";
import { assignAll, nested } from "../properties.js";
/** Those of every library extended so far. A class that two packages extend has only one `$addTo` for both. */
const known = [];
/** The verbs as methods of the object itself. `Verbs` types and documents them. */
export function verbsFor({ containers: own = [], setterRoute }) {
    const dialect = {
        setterRoute,
        get containers() {
            return [...own, ...known];
        },
    };
    known.push(...own);
    return {
        $tap(action) {
            action(this);
            return this;
        },
        $use(piece) {
            piece(this);
            return this;
        },
        $if(test, whenTrue, whenFalse) {
            if (test)
                whenTrue(this);
            else
                whenFalse?.(this);
            return this;
        },
        $each(items, piece) {
            let index = 0;
            for (const item of items)
                piece(this, item, index++);
            return this;
        },
        $in(selector, piece) {
            piece(nested(this, selector));
            return this;
        },
        $set(values) {
            assignAll(dialect, this, values);
            return this;
        },
        $call(method, ...args) {
            this[method](...args);
            return this;
        },
        $add(...children) {
            add(dialect, this, children);
            return this;
        },
        $addTo(...args) {
            addTo(dialect, this, ...args);
            return this;
        },
        $removeFrom(...args) {
            removeFrom(dialect, this, ...args);
            return this;
        },
    };
}

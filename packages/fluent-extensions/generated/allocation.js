/** Gives `chain` the methods of `steps`. V8 always allocates the instances of a class that has an `extends` clause. */
export function inheriting(steps, chain) {
    Object.setPrototypeOf(chain.prototype, steps.prototype);
    return chain;
}
/** What there is in place of a chain on `null`. V8 leaves out a branch that it has never taken only if it has a call. */
export function noChain() {
    return undefined;
}

// A builder's type records which properties are set by gaining an intersection member with each call. So a builder
// that has more is assignable to one that has less, and the compiler's own message lists what is missing.
export {};

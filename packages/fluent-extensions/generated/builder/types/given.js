// How a builder's type records which properties are set. Each call adds a `Given` to an intersection:
// `.id(1).name("a")` gives `Given<"id"> & Given<"name">`. So a builder with more properties set is assignable to one
// with fewer, and the compiler's own message lists those that are missing.
export {};

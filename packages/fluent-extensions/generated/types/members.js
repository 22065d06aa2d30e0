// Types that read an object's members: what a property can be assigned, and what a method takes.
//
// Several have the form `Box<T>["field"]`, where `Box` is a conditional type that wraps its result in an object. The
// form is for generic code, such as `fluent(this)` or a `T extends Mesh`. There the compiler accepts no value for a
// bare conditional type on `T`, but it checks `Box<T>["field"]` as `Box<Mesh>["field"]`, as it would the plain
// statement.
export {};

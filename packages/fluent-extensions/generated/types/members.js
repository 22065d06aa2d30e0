// Types that read an object's members.
//
// Several have the form `Box<T>["field"]`, where `Box` distributes over `T`. In generic code the compiler accepts
// nothing for an unresolved conditional type, but it checks an indexed access against the constraint of its object.
// So `fluent(this)` and `<T extends Mesh>` are checked as the plain statement would be.
export {};

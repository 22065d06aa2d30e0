// Finds the chain type for an object's type, as `fluent(mesh)` finds `MeshChain`. It goes by the object's keys. A shape
// is a set of keys that one or more of the library's types have, and a generated package supplies three tables:
//
// - `ByKey` maps a rare key to the shapes that have it, so that one lookup finds a handful of candidates;
// - `Shapes` maps a shape's name to a type of the library with those keys;
// - `Chains` maps a shape's name to the chain, or to `never` if the object has the keys but is no such type.
//
// Of the shapes whose keys the object all has, the largest wins: a subclass of `Mesh` gets the chain of `Mesh`, and not
// that of `Object3D`.
export {};

// From an object's type to its chain type. A shape is a set of keys that one or more of the library's types have, and a
// generated package supplies three tables:
//
// - `ByKey` maps a rare key to the shapes that have it, so that one lookup finds a handful of candidates;
// - `Shapes` maps a shape's name to a type of the library with those keys;
// - `Chains` maps a shape's name to the chain, or to `never` if the object has the keys but is no such type.
//
// The object gets the chain of the widest shape that it covers.
export {};

// From an object's type to its chain type. A generated package supplies three tables:
//
// - `ByKey` maps a rare key to the shapes that have it, so that one lookup finds a handful of candidates;
// - `Shapes` maps a shape's name to an upstream type with that set of keys;
// - `Chains` maps a shape's name to the chain, or to `never` if the object has the keys but is no such type.
//
// The object gets the chain of the widest shape that it covers. Keys are read from the installed library, so another
// version of it still finds its chains, and a type that is missing there (and so is `any`) matches nothing.
export {};

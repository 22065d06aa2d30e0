/** The constructors of the language itself. Those of a host, such as the DOM's, are a library like any other. */
const NAMES = `AggregateError Array ArrayBuffer AsyncDisposableStack BigInt BigInt64Array BigUint64Array Boolean DataView
  Date DisposableStack Error EvalError FinalizationRegistry Float16Array Float32Array Float64Array Function Int16Array
  Int32Array Int8Array Iterator Map Number Object Promise RangeError ReferenceError RegExp Set SharedArrayBuffer String
  SuppressedError Symbol SyntaxError TypeError URIError Uint16Array Uint32Array Uint8Array Uint8ClampedArray WeakMap
  WeakRef WeakSet`.split(/\s+/);
/** The language's own prototypes. Declarations can call anything a class of theirs, so they are not taken on trust. */
export function builtInPrototypes() {
    const scope = globalThis;
    const constructors = [
        ...NAMES.map((name) => scope[name]),
        ...[scope.Intl, scope.Temporal].flatMap((space = {}) => Reflect.ownKeys(space).map((name) => space[name])),
        ...[async () => { }, function* () { }, async function* () { }].map((example) => example.constructor),
        Object.getPrototypeOf(Int8Array),
    ];
    return new Set(constructors.map((constructor) => constructor?.prototype));
}

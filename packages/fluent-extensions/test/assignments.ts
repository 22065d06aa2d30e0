// Random object types, and assignments to them, each spelled as a plain statement and with the verbs.
import fc from "fast-check";

/** What every case can use. `V` and `Key` are the type parameters of the function that holds the case. */
export const PRELUDE = `import { fluent } from "fluent-extensions";
import type { Verbs } from "fluent-extensions/extend";
type Id = string & { readonly brand: "id" };
enum Side { Top = "top", Left = "left" }
enum Level { Low, High }
declare const mark: unique symbol, id: Id, text: string, index: number, anything: any, flag: boolean;
declare function foreign(this: Date, count: number): void;
`;

/** Property types, each with values that it takes. Values are tried on other types too, unless they read the object. */
const TYPES: Record<string, string[]> = {
  number: ["1", "anything"],
  string: ["text", "id"],
  boolean: ["flag"],
  '"on" | "off"': ['"on"'],
  "string | null": ["null"],
  "number | undefined": ["undefined"],
  unknown: ["1"],
  "[number, string]": ['[1, "a"]'],
  "{ n: number }": ["{ n: 1 }", "{ n: 1, m: 2 }"],
  "{ n: number; read(): number }": ["{ n: 1, read() { return this.n; } }"],
  V: ["held"],
  "V[]": ["[held]"],
  "V | null": ["held", "null"],
  "Promise<V>": ["Promise.reject<V>()"],
  "(count: number) => void": ["(count) => count.toFixed()", "foreign", "function () { this.tag.length; }"],
  "((value: V) => void) | null": ["function (value) { held = value; this.tag.length; }", "function () { this.nope; }"],
  "string | (() => string)": ["function () { return this.tag; }"],
  "(this: Date) => void": ["function () { this.getTime(); }"],
};

const type = fc.constantFrom(...Object.keys(TYPES));
const anyValue = fc.constantFrom(...Object.values(TYPES).flat()).filter((value) => !value.includes("this.tag"));

/** Ways to declare the member `a`. The last one leaves it out. */
const MEMBERS = [
  (type: string) => `a: ${type}`,
  (type: string) => `a: ${type}`,
  (type: string) => `a?: ${type}`,
  (type: string) => `readonly a: ${type}`,
  (type: string) => `get a(): ${type}`,
  (type: string) => `get a(): ${type}; set a(value: ${type})`,
  (type: string) => `b: ${type}`,
];

/** A type that is assigned to, and keys to try on it. A key in brackets is computed. */
interface Target {
  readonly type: string;
  readonly keys: readonly string[];
}

function targets(held: string): fc.Arbitrary<Target> {
  const object = (of: fc.Arbitrary<string>) =>
    fc.tuple(fc.constantFrom(...MEMBERS), of).map(([member, type]) => `{ tag: string; ${member(type)} }`);
  const own = object(fc.constant(held));
  const named = (type: string): Target => ({ type, keys: ["a", "a", "a", '["a"]', "[either]"] });
  const item = `(${held})`;
  const collections: Target[] = [
    { type: `Record<string, ${item}>`, keys: ["a", "0", "[text]"] },
    { type: `Readonly<Record<string, ${item}>>`, keys: ["a", "[text]"] },
    { type: `{ readonly a: ${item}; [key: string]: ${item} }`, keys: ["a", "b"] },
    { type: `Record<Id, ${item}>`, keys: ["[id]", "a"] },
    { type: `Record<Side, ${item}>`, keys: ["top", "[Side.Left]", "a"] },
    { type: `Record<Level, ${item}>`, keys: ["0", "[Level.High]", "2"] },
    { type: `Record<\`data-\${string}\`, ${item}>`, keys: ['["data-a"]', "a"] },
    { type: `{ [mark]: ${item}; 404: ${item} }`, keys: ["[mark]", "404", '["404"]', "500"] },
    { type: `${item}[]`, keys: ["0", '["1"]', "[index]", "a"] },
    { type: `readonly ${item}[]`, keys: ["0", "[index]"] },
    { type: `[Date, ${item}]`, keys: ["0", "1", "2", "[index]"] },
    { type: `readonly [Date, ${item}]`, keys: ["1"] },
    { type: `[Date, ...${item}[]]`, keys: ["0", "1", "5", '["5"]'] },
  ];
  return fc.oneof(
    { weight: 4, arbitrary: own.map(named) },
    fc.tuple(own, object(type)).map((members) => named(members.join(" | "))),
    own.map((first) => named(`${first} & { more: number }`)),
    { weight: 3, arbitrary: fc.constantFrom(...collections) },
  );
}

/** A way from the root to the target: the root's type, the plain access, and the first argument of `$in`. */
type Route = [root: string, access: string, argument?: string];

const routes = (target: string): Route[] => [
  ...Array.from({ length: 8 }, (): Route => [target, ""]),
  [`{ x: ${target} }`, ".x", '"x"'],
  [`{ x: ${target} }`, ".y", '"y"'],
  [`{ x: ${target} }`, ".x", "(root) => root.x"],
  [`{ x?: { readonly y: ${target} } }`, ".x!.y", '"x.y"'],
  [`{ [mark]: ${target} }`, "[mark]", "mark"],
  [`Record<Id, ${target}>`, "[id]", "id"],
  [`Record<Id, ${target}>`, "[text]", "text"],
  [`{ x: Record<Id, ${target}> }`, ".x[id]", "`x.${id}`"],
  [`Record<Side, ${target}>`, "[Side.Top]", "Side.Top"],
  [`Record<Level, ${target}>`, "[Level.High]", "Level.High"],
  [`Record<"p" | "q", ${target}>`, "[key]", "key"],
  [`Record<Key, ${target}>`, "[key]", "key"],
  [`Record<string, ${target}>`, "[key]", "key"],
  [`Record<"p", ${target}>`, "[key]", "key"],
  [`(${target})[]`, "[index]", "index"],
  ...[1, 2].flatMap((at): Route[] => [
    [`[Date, ${target}]`, `[${at}]`, `${at}`],
    [`{ x: [Date, ${target}] }`, `.x[${at}]`, `"x.${at}"`],
    [`[Date, { y: ${target} }]`, `[${at}].y`, `"${at}.y"`],
    [`[Date, ...(${target})[]]`, `[${at}]`, `${at}`],
    [`{ x: [Date, ...(${target})[]] }`, `.x[${at}]`, `"x.${at}"`],
  ]),
];

export interface Assignment {
  /** The parameters of a function, which declare what the statement and the verb use. */
  readonly parameters: string;
  readonly statement: string;
  readonly verb: string;
  /**
   * Whether the verb may accept more than the statement, for a reason that docs/verbs.md gives. It never accepts less.
   */
  readonly isLenient: boolean;
}

const parts = type.chain((held) =>
  targets(held).chain((target) =>
    fc.record({
      route: fc.constantFrom(...routes(target.type)),
      key: fc.constantFrom(...target.keys),
      value: fc.oneof({ weight: 3, arbitrary: fc.constantFrom(...TYPES[held]) }, anyValue),
      isGeneric: fc.constantFrom(false, false, false, true),
      isExtended: fc.constantFrom(false, false, true),
    }),
  ),
);

/** An object literal forgets a computed key that has no literal type. */
const isForgotten = (key: string): boolean => /\[(either|text|id|index)]/.test(key);

/** Matches a type with an index signature, through which the compiler lets no statement write to a type parameter. */
const hasIndex = /Record<(string|Id|`)|\[key: string]/;

const isUnion = (type: string): boolean => type.includes("} | { tag");

export const assignments: fc.Arbitrary<Assignment> = parts
  // A forgotten key cannot give types to a function that is written in place.
  .filter(({ key, value }) => !(isForgotten(key) && /function|=>|read\(/.test(value)))
  // A function gets its types from the property, and a union of objects may have two types for that.
  .filter(({ route: [root], value }) => !(/this\.|=>/.test(value) && isUnion(root)))
  // No class is a tuple.
  .filter(({ route: [root], isExtended }) => !(isExtended && /^(readonly )?\[/.test(root)))
  // While the compiler infers the type of an extension method's receiver, it has no `this` for a nested literal.
  .filter(({ value, isExtended }) => !(isExtended && value.includes("read()")))
  // The compiler fails to check a wrong generic key where the property's type is a union.
  .filter(({ route: [root] }) => !(root.startsWith('Record<"p",') && isUnion(root)))
  .map(({ route: [root, access, argument], key, value, isGeneric, isExtended }) => {
    const type = isExtended ? `(${root}) & Verbs` : root;
    const receiver = isGeneric ? `, O extends ${type}>(o: O` : `>(o: ${type}`;
    const member = key.startsWith("[") ? key : /^\d/.test(key) ? `[${key}]` : `.${key}`;
    const values = `{ ${key}: ${value} }`;
    const isByConstraint = isGeneric || argument === "key";
    return {
      parameters: `<V, Key extends "p" | "q"${receiver}, held: V, key: Key, either: "a" | "tag")`,
      statement: `o${access}${member} = ${value};`,
      verb: `${isExtended ? "o" : "fluent(o)"}.${argument ? `$in(${argument}, ${values})` : `$set(${values})`};`,
      isLenient:
        isForgotten(key) || (isByConstraint && (isUnion(root) || hasIndex.test(root) || value.includes("m: 2"))),
    };
  });

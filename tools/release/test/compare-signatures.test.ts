import fc from "fast-check";
import { expect, test } from "vitest";
import { compareSignatures } from "../src/api/compare-signatures.js";

type Overloads = string | string[];
const compare = (before: Overloads, after: Overloads) => compareSignatures([before].flat(), [after].flat());

test.each<[Overloads, Overloads]>([
  ["(x: number)", "(left: number)"],
  ["(value: A | B)", "(value: B | (A))"],
  ["(value: boolean)", "(value: false | true)"],
  ["(value: 'a')", '(value: "a")'],
  ["(value?: number)", "(value?: number | undefined)"],
  ["(value: (A | B)[])", "(value: (B | A)[])"],
  ["(value: { a: 1; b: 2 })", "(value: { b: 2; a: 1; })"],
  ["(handler: (event: E) => void)", "(handler: (e: E) => void)"],
  ["(...args: [x: number])", "(...args: [left: number])"],
  ["<K extends Key>(key: K, value: Map[K])", "<P extends Key>(key: P, value: Map[P])"],
  [
    ["(a: A)", "(b: B)"],
    ["(b: B)", "(a: A)"],
  ],
])("%s is the same as %s", (before, after) => {
  expect(compare(before, after)).toBe("same");
  expect(compare(after, before)).toBe("same");
});

test.each<[Overloads, Overloads]>([
  ["(value: A)", "(value: A | null)"],
  ['(value: "a" | "b")', "(value: string)"],
  ["(value: 0 | -1)", "(value: number)"],
  ["(value: true)", "(value: boolean)"],
  ["(value: A)", "(value: unknown)"],
  ["(value: A)", "(value?: A)"],
  ["(value: A | undefined)", "(value?: A)"],
  ["(a: A)", "(a: A, b?: B)"],
  ["(a: A)", "(a: A, ...rest: B[])"],
  ["(a: A)", "(...all: A[])"],
  ["(...all: A[])", "(...all: (A | B)[])"],
  ["(a: A)", ["(a: A)", "(b: B)"]],
  ["(this: A, b: B)", "(b: B)"],
  ["<T extends A>(value: T)", "<T extends A | B>(value: T)"],
  ["<T>(value: T)", "<T, U = T>(value: T)"],
  ["<T>(value: T)", "<T = A>(value: T)"],
])("%s widens to %s, and the way back breaks", (before, after) => {
  expect(compare(before, after)).toBe("widened");
  expect(compare(after, before)).toBe("changed");
});

test.each<[Overloads, Overloads]>([
  ["(value: number)", "(value: string)"],
  ["(a: A)", "(a: A, b: B)"],
  ["(a: A, b: B)", "(b: B, a: A)"],
  ["(a: A)", "(a: A, ...rest: [B])"],
  ["(value: Box<A>)", "(value: Box<A | B>)"],
  ["(value: (keyof T)[])", "(value: keyof T[])"],
  ["(value: (A | B)[])", "(value: A | B[])"],
  ["(value: { a: 1 })", "(value: { b: 1 })"],
  ['(value: "a b")', '(value: "a  b")'],
  ["(handler: (event: A) => void)", "(handler: (event: A | B) => void)"],
  ["(handler: (this: A) => void)", "(handler: (event: A) => void)"],
  ["<T, U>(a: T, b: U)", "<T, U>(a: U, b: T)"],
  ["<T = A>()", "<T = B>()"],
])("%s and %s break each other", (before, after) => {
  expect(compare(before, after)).toBe("changed");
  expect(compare(after, before)).toBe("changed");
});

test("the verdict on plain parameters agrees with the calls that they accept", () => {
  const types = ["A", "B", "undefined"];
  const parameters = fc.array(fc.subarray(types, { minLength: 1 }), { maxLength: 3 });
  const signature = fc.record({ parameters, required: fc.nat(3) });
  type Model = { parameters: string[][]; required: number };
  const print = ({ parameters, required }: Model) =>
    `(${parameters.map((type, i) => `p${i}${i < required ? "" : "?"}: ${type.join(" | ")}`).join(", ")})`;
  const callsOf = ({ parameters: [first, ...parameters], required }: Model): string[] => {
    if (!first) return [""];
    const rest = callsOf({ parameters, required: required - 1 });
    const calls = [...first, ...(required > 0 ? [] : ["undefined"])].flatMap((a) => rest.map((b) => `${a},${b}`));
    return required > 0 ? calls : ["", ...calls];
  };
  const within = (a: Model, b: Model) => callsOf(a).every((call) => callsOf(b).includes(call));

  const property = fc.property(signature, signature, (before, after) => {
    const expected = within(before, after) ? (within(after, before) ? "same" : "widened") : "changed";
    expect(compare(print(before), print(after))).toBe(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("text that is no signature is refused", () => {
  expect(() => compare("(a: A)", "(); other()")).toThrow("Not a signature: (); other()");
});

import { expect, test } from "vitest";
import { validateTarget } from "../../src/config/validate.js";
import type { Target } from "../../src/index.js";

const base = { input: "a", out: "b" };

test("accepts every key", () => {
  const target: Required<Target> = {
    ...base,
    subpaths: false,
    tsconfig: "tsconfig.json",
    include: ["@fluent"],
    exclude: ["A.b"],
    optIn: ["A.c"],
    deprecate: [{ member: "A.d", reason: "It is a copy." }],
    rename: [{ event: "a:b", to: "whenAB" }],
    containers: [{ add: "add", remove: "remove", children: "children" }],
    setterRoute: { method: "set" },
    prefixes: { do: "", when: "on", set: "put", setter: "with" },
    suffix: "Builder",
    optimize: "size",
    docs: true,
    extend: true,
  };
  expect(validateTarget(target, "T")).toEqual(target);
});

test.for<[unknown, string]>([
  [{ inputs: "a", out: "b" }, 'T has the unknown key "inputs". Did you mean "input"?'],
  [{ ...base, optin: [] }, 'Did you mean "optIn"?'],
  [{ ...base, prefixes: { wen: "on" } }, 'T: prefixes has the unknown key "wen". Did you mean "when"?'],
  [
    { ...base, rename: [{ proprety: "a", to: "b" }] },
    'T: rename[0] has the unknown key "proprety". Did you mean "property"?',
  ],
  [{ ...base, zzzzzzzz: 1 }, "The keys are input, out, "],
  [{ input: "a" }, "T: out is missing. It must be a string."],
  [{ ...base, input: [] }, "T: input must not be empty."],
  [{ ...base, input: 1 }, "T: input must be a package or a file, or an array of them."],
  [{ ...base, include: "A" }, "T: include must be an array."],
  [{ ...base, deprecate: ["A.b"] }, "T: deprecate[0] must be an object."],
  [{ ...base, deprecate: [{ member: "A.b" }] }, "T: deprecate[0].reason is missing."],
  [{ ...base, deprecate: [{ member: "A.b", reason: " " }] }, "T: deprecate[0].reason must not be empty."],
  [{ ...base, deprecate: [{ member: "A", reason: "No." }] }, "T: deprecate[0].member must have the form Type.member"],
  [{ ...base, docs: "yes" }, "T: docs must be true or false."],
  [{ ...base, rename: [{ property: "a", method: "b", to: "c" }] }, "T: rename[0] must have exactly one of"],
  [{ ...base, rename: [{ property: "a", to: "$value" }] }, "T: rename[0].to must be an identifier"],
  [{ ...base, prefixes: { do: "a()" } }, "T: prefixes.do must start with a letter"],
  [{ ...base, suffix: "A B" }, "T: suffix must hold only"],
  [null, "T must be an object."],
])("refuses %j", ([target, message]) => {
  expect(() => validateTarget(target, "T")).toThrow(message);
});

import { expect, test } from "vitest";
import { GAPS, unexpected } from "./support/known-gaps.js";
import { entriesOf, packages } from "./support/packages.js";
import { setupsOf } from "./support/releases.js";

const fault = { kind: "any", type: "Lamp", member: "watts", detail: "takes any" } as const;
const known = [{ check: "lamps", kind: "any", type: "Lamp", member: "watts" }] as const;

test.each([
  ["a known fault passes", [fault], "lamps", []],
  ["another member's fault fails", [fault, { ...fault, member: "hue" }], "lamps", ["any in Lamp: hue: takes any"]],
  ["the same fault in another check fails", [fault], "rigs", ["any in Lamp: watts: takes any"]],
  ["a gap that has closed fails", [], "lamps", ["any in Lamp no longer fails: remove it from known-gaps.ts"]],
])("%s", (_, faults, check, lines) => {
  expect(unexpected(faults, check, known)).toEqual(lines);
});

test("every known gap belongs to a check that still runs", () => {
  const checks = packages.flatMap((each) => [
    ...[each, ...entriesOf(each)].map(({ name }) => name),
    ...setupsOf(each).map(({ label }) => `${each.name} with ${label}`),
  ]);
  expect(GAPS.filter(({ check }) => !checks.includes(check))).toEqual([]);
});

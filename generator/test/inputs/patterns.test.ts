import { expect, test } from "vitest";
import { matcherOf } from "../../src/inputs/files/patterns.js";

test.each([
  ["src/*.ts", ["src/a.ts", "src/.a.ts"], ["src/b/a.ts", "src/a.tsx"]],
  ["src/**/*.ts", ["src/a.ts", "src/b/c/a.ts"], ["lib/a.ts"]],
  ["src/**.test.ts", ["src/a.test.ts", "src/b/c/a.test.ts"], ["src/a.ts"]],
  ["pkg/**", ["pkg/a", "pkg/a/b.js"], ["pkg"]],
  ["**/*.test.ts", ["a.test.ts", "../../lib/a.test.ts"], ["a.ts"]],
  ["../lib/*.ts", ["../lib/a.ts"], ["lib/a.ts"]],
  ["app/(shop)/[id]/{a,b}?+!.ts", ["app/(shop)/[id]/{a,b}?+!.ts"], ["app/shop/i/ax+!.ts"]],
  ["@scope/größe 1/*", ["@scope/größe 1/a"], ["@scope/a"]],
])("%s", (pattern, matching, others) => {
  expect([...matching, ...others].filter(matcherOf(pattern))).toEqual(matching);
});

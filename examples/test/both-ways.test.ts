import { withPage } from "@autofluent/testing/browser";
import { typeCheck } from "@autofluent/testing/compilers";
import type { Scene } from "three";
import autofluent from "unplugin-autofluent/esbuild";
import { expect, test } from "vitest";
import * as chained from "../src/both-ways/scene.chained.js";
import * as extended from "../src/both-ways/scene.extended.js";
import * as plain from "../src/both-ways/scene.plain.js";

/** `toJSON` has only the matrices, and gives each object a random id. */
function describeScene(scene: Scene) {
  scene.updateMatrixWorld();
  return JSON.parse(JSON.stringify(scene).replace(/[0-9a-f-]{36}/g, "id"));
}

test.each(["Kitchen", undefined])("the scene titled %s is the same in each spelling", (title) => {
  const scene = chained.createScene(title);
  expect(describeScene(scene)).toEqual(describeScene(plain.createScene(title)));
  expect(describeScene(extended.createScene(title))).toEqual(describeScene(scene));
  expect([scene.name, scene.children.length]).toEqual([title ?? "", 3]);
});

test("the form with extension methods compiles", async () => {
  expect(await typeCheck("7", [new URL("../src/both-ways/form.extended.ts", import.meta.url)])).toEqual([]);
});

test("the form is the same in each spelling, before and after it is sent", () => {
  const contents = `
    import * as chained from "../src/both-ways/form.chained.js";
    import * as plain from "../src/both-ways/form.plain.js";
    import * as extended from "../src/both-ways/form.extended.js";
    export const sent = [];
    for (const way of [plain, chained, extended]) document.body.append(way.createForm((to) => sent.push(to), "you@example.com"));`;

  return withPage<{ sent: string[] }>(
    { contents, resolveDir: import.meta.dirname },
    async (page, exports) => {
      const forms = page.locator("form");
      const markup = () => forms.evaluateAll((all) => all.map((form) => form.outerHTML));
      const before = await markup();
      for (const form of await forms.all()) {
        await form.getByPlaceholder("you@example.com").fill("ada@example.com");
        await form.getByRole("button", { name: "Subscribe" }).click();
      }
      const after = await markup();

      expect(before).toEqual(Array(3).fill(before[0]));
      expect(after).toEqual(Array(3).fill(after[0]));
      expect(after[1]).toContain("Thank you");
      expect(await exports.evaluate(({ sent }) => sent)).toEqual(Array(3).fill("ada@example.com"));
      expect(await page.evaluate(() => "withType" in HTMLInputElement.prototype)).toBe(false);
    },
    { esbuild: { plugins: [autofluent({ extensions: ["dom.autofluent/extend"] })] } },
  );
});

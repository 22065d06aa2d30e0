import { join } from "node:path";
import { withPage } from "@autofluent/testing/browser";
import { expect, test } from "vitest";
import { checkExtensions } from "@autofluent/testing/extend/package-checks";

checkExtensions(import.meta.dirname, {
  hosts: ["browser"],
  mayLackClasses: true,
  onOldest: true,
  files: ["extend.page.ts"],
  // The committed declarations fit the DOM library that they came from. Other compilers get what a user installs.
  options: (compiler) => ({
    paths: {
      "dom.autofluent/extend": [
        join(import.meta.dirname, "..", compiler === "6" ? "generated" : "dist", "extend.d.ts"),
      ],
    },
  }),
});

test("a form is typed into, clicked and submitted", () =>
  withPage<typeof import("./extend.page.js")>(new URL("extend.page.ts", import.meta.url), async (page, exports) => {
    const button = page.getByRole("button", { name: "<b>Join</b>" });
    // The name is required, so this click submits nothing.
    await button.click();
    await page.getByLabel("Name").pressSequentially("Adam");
    await page.getByRole("combobox").selectOption("team");
    await button.click();
    expect(await exports.evaluate(({ log }) => log)).toEqual([
      "first click",
      "A",
      "Ad",
      "Ada",
      { user: "Ada", plan: "team" },
    ]);
    expect(await page.getAttribute("form", "style")).toBe("display: grid; gap: 8px;");
    expect(await page.getAttribute("form", "class")).toBe("sign-up wide");
  }));

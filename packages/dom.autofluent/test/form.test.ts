import type { JSHandle, Page } from "@autofluent/testing/browser";
import { checkObjects, withPage } from "@autofluent/testing/package";
import { expect, test } from "vitest";

type Exports = typeof import("./form.page.js");

const withForm = (use: (page: Page, exports: JSHandle<Exports>) => Promise<void>) =>
  withPage(new URL("form.page.ts", import.meta.url), use);

test("a form built as one chain is typed into, clicked and submitted", () =>
  withForm(async (page, exports) => {
    const join = page.getByRole("button", { name: "<b>Join</b>" });
    // The name is required, so this click submits nothing.
    await join.click();
    await page.getByLabel("Name").pressSequentially("Adam");
    await page.getByRole("combobox").selectOption("team");
    await page.getByLabel("Terms").click();
    await join.click();
    expect(await exports.evaluate(({ log }) => log)).toEqual([
      "first click",
      "A",
      "Ad",
      "Ada",
      { user: "Ada", plan: "team", terms: "on" },
    ]);
  }));

test("a signal ends a subscription", () =>
  withForm(async (page, exports) => {
    await page.getByLabel("Name").press("a");
    await exports.evaluate(({ typing }) => typing.abort());
    await page.getByLabel("Name").press("b");
    expect(await page.getByLabel("Name").inputValue()).toBe("ab");
    expect(await exports.evaluate(({ log }) => log)).toEqual(["a"]);
  }));

test("nested objects are set up in place", () =>
  withForm(async (page) => {
    expect(await page.getAttribute("form", "style")).toBe("display: grid; gap: 8px;");
    expect(await page.getAttribute("form", "class")).toBe("sign-up wide");
  }));

test("nested steps change an element's classes and styles", () =>
  withForm(async (page, exports) => {
    await exports.evaluate(({ fluent, form }) => {
      fluent(form)
        .doClassListRemove("wide")
        .doClassListToggle("busy")
        .styleDisplay("flex")
        .$in("style", { gap: "2px" });
    });
    expect(await page.getAttribute("form", "style")).toBe("display: flex; gap: 2px;");
    expect(await page.getAttribute("form", "class")).toBe("sign-up busy");
  }));

test("an Element, as a selector gives it, is clicked", () =>
  withForm(async (page, exports) => {
    await exports.evaluate(({ fluent, log }) => {
      fluent(document.querySelector(".sign-up [name=terms]"))?.whenClick(({ type }) => log.push(type), { once: true });
    });
    await page.getByLabel("Terms").click({ clickCount: 2 });
    expect(await exports.evaluate(({ log }) => log)).toEqual(["click"]);
  }));

test("a query that finds nothing gives no chain, and an element leaves its parent", () =>
  withForm(async (_, exports) => {
    const answers = await exports.evaluate(({ fluent, form }) => [
      fluent(document.querySelector("video"))?.muted(true),
      fluent(form).$isIn(document.body),
      fluent(form).$removeFrom(document.body).$isIn(document.body),
      form.isConnected,
    ]);
    expect(answers).toEqual([undefined, true, false, false]);
  }));

test("a canvas is drawn on", () =>
  withForm(async (_, exports) => {
    const pixels = await exports.evaluate(({ fluent }) => {
      const context = fluent(document.createElement("canvas").getContext("2d"))
        ?.fillStyle("red")
        .doFillRect(1, 0, 1, 1);
      return Array.from(context?.$value.getImageData(0, 0, 2, 1).data ?? []);
    });
    expect(pixels).toEqual([0, 0, 0, 0, 255, 0, 0, 255]);
  }));

test("its steps have their effect on real objects", () =>
  withForm((_, exports) => checkObjects(import.meta.dirname, exports, { setSteps: 6 })));

import { readdirSync, readFileSync } from "node:fs";
import { matchesGlob } from "node:path";
import { expect, test } from "vitest";
import config from "../autofluent.config.js";

const folder = new URL("../node_modules/ol/", import.meta.url);

test("the target leaves out no module that has documented API", () => {
  const documented = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".d.ts") && /@api\b/.test(readFileSync(new URL(file, folder), "utf8")))
    .map((file) => `ol/${file.replaceAll("\\", "/").replace(/\.d\.ts$/, ".js")}`);
  expect(documented).toContain("ol/render/canvas/Immediate.js");

  const negations = [config.input].flat().filter((input) => input.startsWith("!"));
  expect(documented.filter((module) => negations.some((input) => matchesGlob(module, input.slice(1))))).toEqual([]);
});

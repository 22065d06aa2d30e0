import { expect, test, vi } from "vitest";
import { Helpers } from "../src/print/helpers.js";
import { compileSource, IMPORT } from "./support/project.js";

test("a module whose output would not parse is handed on as written, and reported", async () => {
  using _ = vi.spyOn(Helpers.prototype, "functions").mockReturnValue("\nfunction (");
  const source = `${IMPORT} fluent(o).title(1);`;
  expect(await compileSource(source)).toMatchObject({
    code: source,
    uncompiled: [{ line: 1, reason: expect.stringContaining("a bug in unplugin-autofluent") }],
  });
});

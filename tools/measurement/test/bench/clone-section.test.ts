import { expect, test } from "vitest";
import { cloneSectionOf, printCloneSection, withCloneSection } from "../../src/bench/clone-section.js";

test("each command writes its own part of the page, and keeps the other's", () => {
  const [slow, quick] = [7, 5].map((start) => printCloneSection({ start, test: 8, all: 30 }, "two cores"));
  expect(slow).toMatch(/`npm start` +\| at most 6.0 min +\| 7.0 min +\| \*\*no\*\*/);
  expect(slow).toMatch(/`npm run test:all` +\| at most 60.0 min +\| 45.0 min +\| yes/);
  const page = withCloneSection(withCloneSection("# Old\n", slow), quick);
  expect(page).toBe(`# Old\n\n${quick}`);
  expect(withCloneSection("# New\n", cloneSectionOf(page))).toBe(`# New\n\n${quick}`);
  expect(withCloneSection("# New\n", cloneSectionOf("# Old\n"))).toBe("# New\n");
});

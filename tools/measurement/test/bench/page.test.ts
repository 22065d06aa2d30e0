import { expect, test } from "vitest";
import { atMost } from "../../src/bench/figures.js";
import { printPage, printTable } from "../../src/bench/page.js";

const verdicts = [atMost("fast", "Fast", 1, 2), atMost("slow", "Slow", 3, 2), atMost("new", "New", 4, 2)];
const setting = (load) => [["Setting"], ["Hardware", "two cores"], ["Load", load]];
const page = printPage(
  new Map([
    [
      "speed",
      { title: "Speed", method: "By the clock.", tables: [[["Time"], ["3 ms"]]], verdicts, setting: setting("0.1") },
    ],
    ["size", { title: "Size", method: "In bytes.", tables: [], verdicts: [], setting: setting("0.7") }],
  ]),
  { fast: "It was slow once.", slow: "It allocates." },
);

test("the page has each verdict, the setting, and each section's method and figures", () => {
  expect(page).toContain("| Fast | at most 2.00× | 1.00× | yes |\n| Slow | at most 2.00× | 3.00× | **no** |");
  expect(page).toContain("| Hardware | two cores |\n| Load | 0.1 (`speed`); 0.7 (`size`) |");
  expect(page).toContain("## Speed\n\nSection `speed`. By the clock.\n\n| Time |\n| --- |\n| 3 ms |\n");
});

test("a cause is given for misses only, and a miss without one says so", () => {
  expect(page).toContain("- **Slow.** It allocates.\n- **New.** No cause is recorded under `new`");
  expect(page).not.toContain("slow once");
});

test("a bar stays inside its cell", () => {
  expect(printTable([["a|b"]])).toBe("| a\\|b |\n| --- |");
});

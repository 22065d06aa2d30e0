import { existsSync } from "node:fs";
import { join } from "node:path";
import { readJson } from "../manifest.js";
import type { Package } from "../packages.js";

/** The part of Vitest's JSON report that is read. */
export interface VitestReport {
  readonly testResults: readonly {
    readonly name: string;
    readonly status: string;
    readonly message?: string;
    readonly assertionResults: readonly {
      readonly fullName: string;
      readonly status: string;
      readonly failureMessages?: readonly string[];
    }[];
  }[];
}

export interface Tally {
  readonly passed: number;
  /** One line for each failure. */
  readonly failures: readonly string[];
}

export const reportFile = ({ folder }: Package): string => join(folder, ".results/tests.json");

/** A log may be cut down to its last lines, so those say why as well. */
const reasonIn = (message = ""): string => (message ? `: ${message.split("\n", 1)[0]?.slice(0, 300)}` : "");

/** A skipped test counts as failed, and so does a file that fails outside its tests, or a run without any. */
export function tally({ testResults }: VitestReport): Tally {
  const failures = testResults.flatMap(({ name, status, message, assertionResults }) => {
    const bad = assertionResults.filter((test) => test.status !== "passed");
    if (bad.length === 0 && status !== "passed") return [`${name} ${status}${reasonIn(message)}`];
    return bad.map((test) => `${test.fullName} (${test.status})${reasonIn(test.failureMessages?.[0])}`);
  });
  const passed = testResults.flatMap((file) => file.assertionResults).filter((test) => test.status === "passed").length;
  return { passed, failures: passed + failures.length > 0 ? failures : ["no test ran"] };
}

export function tallyOf(tested: Package): Tally {
  const file = reportFile(tested);
  return tally(existsSync(file) ? readJson(file) : { testResults: [] });
}

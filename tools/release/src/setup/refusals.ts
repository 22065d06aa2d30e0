// What `release:setup` does when npm turns down one package: it backs off, goes on with the others, and lists the rest.
import { setTimeout as sleep } from "node:timers/promises";
import type { Package } from "@autofluent/workspace/packages";
import { dependenciesOf } from "../choose-packages.js";
import { messageOf, npmErrorCode, ReleaseError } from "../errors.js";
import type { Shell } from "../exec.js";
import { waitDeadline } from "../publish/wait-until-installable.js";

/** Why each package that could not be set up is left, by its name. */
export type Left = Map<string, string>;

const TRIES = 4;

/**
 * Returns a function that runs an npm command, and tries again if npm answers E429. The first pause is a sixtieth of
 * `RELEASE_WAIT_MINUTES`, and each refusal in a row doubles it. Once the pauses add up to that limit, each command gets
 * one try.
 */
export function createBackOff(shell: Shell): <T>(runNpm: () => Promise<T>) => Promise<T> {
  let allowance = waitDeadline(shell) - Date.now();
  const firstPause = allowance / 60;
  let pause = firstPause;
  return async (runNpm) => {
    for (let tries = 1; ; tries++) {
      try {
        const result = await runNpm();
        pause = firstPause;
        return result;
      } catch (error) {
        if (npmErrorCode(error) !== "E429" || tries === TRIES || allowance <= 0) throw error;
      }
      const wait = Math.min(pause, allowance);
      console.log(`\nnpm is limiting the rate of requests. Trying again in ${Math.ceil(wait / 1000)} s.`);
      await sleep(wait, undefined, { signal: shell.signal });
      allowance -= wait;
      pause *= 2;
    }
  };
}

/** npm's words, if it refused a request about one package. Any other error, such as a lost login, is thrown again. */
export function refusalIn(error: unknown): string {
  if (!/^E4(?!01)\d\d$/.test(npmErrorCode(error) ?? "")) throw error;
  return messageOf(error)
    .split("\n")
    .slice(1)
    .map((line) => line.replace(/^npm error (?:code )?/, "").trim())
    .join(" ");
}

/** The reason to keep a package back, if one of its dependencies is left. Users would get nothing, or a stranger's code. */
export function blockerOf(pkg: Package, packages: readonly Package[], left: Left): string | undefined {
  const blocker = dependenciesOf(pkg, packages).find(({ name }) => left.has(name));
  return blocker && `it depends on ${blocker.name}`;
}

export function requireNoneLeft(left: Left): void {
  if (left.size === 0) return;
  throw new ReleaseError(["Left to do:", ...Array.from(left, ([name, reason]) => `- ${name}: ${reason}`)].join("\n"));
}

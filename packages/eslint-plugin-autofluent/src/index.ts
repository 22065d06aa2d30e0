import { createRequire } from "node:module";
import type { ESLint, Linter, Rule } from "eslint";
import { noChainAsObject } from "./rules/no-chain-as-object.js";
import { noDroppedPromise } from "./rules/no-dropped-promise.js";
import { noUnboundExtension } from "./rules/no-unbound-extension.js";
import { preferChain } from "./rules/prefer-chain.js";

const { name, version } = createRequire(import.meta.url)("../package.json") as { name: string; version: string };

const RULES = {
  "no-chain-as-object": noChainAsObject,
  "no-dropped-promise": noDroppedPromise,
  "no-unbound-extension": noUnboundExtension,
  "prefer-chain": preferChain,
};

type RuleName = keyof typeof RULES;

interface Plugin extends ESLint.Plugin {
  readonly rules: Record<RuleName, Rule.RuleModule>;
  readonly configs: {
    /** The rules that find mistakes in any program. */
    readonly recommended: Linter.Config;
    /** Those, and the rule that a program needs if the build plugin compiles its extension methods. */
    readonly compiled: Linter.Config;
  };
}

function configOf(title: string, names: readonly RuleName[]): Linter.Config {
  return {
    name: `autofluent/${title}`,
    plugins: {
      get autofluent() {
        return plugin;
      },
    },
    rules: Object.fromEntries(names.map((rule) => [`autofluent/${rule}`, "error"])),
  };
}

const RECOMMENDED = ["no-chain-as-object", "no-dropped-promise"] as const;

const plugin: Plugin = {
  meta: { name, version, namespace: "autofluent" },
  // ESLint and typescript-eslint each have their own types for a rule.
  rules: RULES as unknown as Plugin["rules"],
  configs: {
    recommended: configOf("recommended", RECOMMENDED),
    compiled: configOf("compiled", [...RECOMMENDED, "no-unbound-extension"]),
  },
};

/** These let a CommonJS config use what `require` returns. */
export const { configs, meta, rules } = plugin;

export default plugin;

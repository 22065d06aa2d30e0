// Turns a library's result into its row of the table, and into the list of its faults.
import { inputOf, type Library } from "./libraries.js";
import type { Chains, Extensions, Failed, Result } from "./result.js";

export const COLUMNS = [
  "Library",
  "Version",
  "Area",
  "Types",
  "Steps",
  "`bundler`",
  "`nodenext`",
  "Left out",
  "Completeness",
  "`--extend`",
  "Set-up",
] as const;

export type Row = Readonly<Record<(typeof COLUMNS)[number], string>>;

export const PASSED = "ok";
export const REFUSED = "refused";
const FAILED = "**failed**";

/** The command's answer for a library that has no class to extend. Any other error is a failure. */
const isRefusal = ({ error }: Failed): boolean => error.startsWith("Nothing to extend:");

export const counted = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`;

const verdict = (faults: readonly string[], noun: string): string =>
  faults.length === 0 ? PASSED : `**${counted(faults.length, noun)}**`;

const labelled = (label: string, faults: readonly string[] = []): string[] =>
  faults.map((fault) => `${label}: ${fault}`);

function extensionFaults(extensions: Extensions | Failed): string[] {
  if ("error" in extensions) return isRefusal(extensions) ? [] : labelled("--extend", [extensions.error]);
  return [
    ...labelled("--extend, bundler", extensions.errors.bundler),
    ...labelled("--extend, nodenext", extensions.errors.nodenext),
    ...labelled("--extend, no such module", extensions.missingImports),
  ];
}

function chainFaults(chains: Chains | Failed): string[] {
  if ("error" in chains) return [chains.error];
  const { errors, incomplete, setupErrors } = chains;
  return [
    ...labelled("bundler", errors.bundler),
    ...labelled("nodenext", errors.nodenext),
    ...labelled("completeness", "error" in incomplete ? [incomplete.error] : incomplete),
    ...labelled("set-up", setupErrors),
  ];
}

export const faultsOf = ({ chains, extensions }: Result): string[] => [
  ...chainFaults(chains),
  ...extensionFaults(extensions),
];

/** A member that is left out of the chains is in the report of both runs, and counts once. */
export const leftOutOf = ({ chains, extensions }: Result): string[] => [
  ...new Set([chains, extensions].flatMap((part) => ("error" in part ? [] : part.leftOut))),
];

function extendCell(extensions: Extensions | Failed): string {
  if ("error" in extensions) return isRefusal(extensions) ? REFUSED : FAILED;
  const faults = extensionFaults(extensions);
  const classes = Object.keys(extensions.report.extensions?.classes ?? {}).length;
  return faults.length > 0 ? verdict(faults, "error") : `${PASSED}, ${counted(classes, "class", "classes")}`;
}

export function rowOf(library: Library, result: Result): Row {
  const chains = "error" in result.chains ? undefined : result.chains;
  const cell = (write: (chains: Chains) => string, otherwise = ""): string => (chains ? write(chains) : otherwise);
  return {
    Library: inputOf(library),
    Version: Object.values(library.install)[0] ?? "",
    Area: library.area,
    Types: cell(({ report }) => String(report.totals.types)),
    Steps: cell(({ report }) => String(report.totals.members)),
    "`bundler`": cell(({ errors }) => verdict(errors.bundler, "error"), FAILED),
    "`nodenext`": cell(
      ({ errors, isForBundlers }) => (isForBundlers ? REFUSED : verdict(errors.nodenext, "error")),
      FAILED,
    ),
    "Left out": String(leftOutOf(result).length),
    Completeness: cell(({ incomplete }) => ("error" in incomplete ? FAILED : verdict(incomplete, "fault"))),
    "`--extend`": extendCell(result.extensions),
    "Set-up": cell(({ setupErrors }) => (setupErrors ? verdict(setupErrors, "error") : "")),
  };
}

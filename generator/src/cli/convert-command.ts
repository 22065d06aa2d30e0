import { convert } from "../convert/convert.js";
import { isChanged } from "../convert/model/conversion.js";
import { replaceFiles } from "../convert/write/replace-files.js";
import { AutoFluentError } from "../errors.js";
import { printConversion } from "./print-conversion.js";
import { withProgress } from "./progress.js";
import { exitCodes, reportingErrors } from "./terminal.js";
import { uninterrupted } from "./uninterrupted.js";

export interface ConvertFlags {
  readonly with?: readonly string[];
  readonly to?: "statements";
  readonly write?: boolean;
  readonly check?: boolean;
  readonly minSteps?: number;
  readonly tsconfig?: string;
  readonly json?: boolean;
}

export function convertCommand(inputs: readonly string[], flags: ConvertFlags): Promise<number> {
  return reportingErrors(flags.json, async () => {
    const cwd = process.cwd();
    if (!flags.with && !flags.to)
      throw new AutoFluentError("Say what to convert to: --with <module> for chains, or --to statements.");
    // `--to statements` needs no `--with`, since the converter finds the module of each chain that it meets.
    const options = {
      cwd,
      with: flags.to ? [] : (flags.with ?? []),
      minSteps: flags.minSteps,
      tsconfig: flags.tsconfig,
    };
    const conversion = withProgress("convert", (onProgress) => convert(inputs, { ...options, onProgress }));
    if (flags.write) await uninterrupted(() => replaceFiles(conversion.files, cwd));
    const drifts = flags.check === true && conversion.files.some(isChanged);
    const code = conversion.skipped.length > 0 ? exitCodes.error : drifts ? exitCodes.drift : exitCodes.ok;
    printConversion(conversion, { ...flags, ok: code === exitCodes.ok, cwd });
    return code;
  });
}

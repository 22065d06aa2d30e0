import { parseArgs } from "node:util";
import { AutoFluentError } from "autofluent";
import { type Names, namesFor } from "./names.js";

export interface Request extends Names {
  /** The oldest version that the peer range is to allow. By default that is the installed one. */
  readonly oldest?: string;
  readonly extend: boolean;
  readonly subpaths: boolean;
}

const USAGE = "npm run add-library -- <npm name>[@version] [--oldest <version>] [--extend] [--no-subpaths]";

function parse(args: string[]) {
  const flag = { type: "boolean", default: false } as const;
  const options = { oldest: { type: "string" }, extend: flag, "no-subpaths": flag } as const;
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new AutoFluentError(`${(error as Error).message}\nUsage: ${USAGE}`);
  }
}

export function parseRequest(args: string[]): Request {
  const { positionals, values } = parse(args);
  const { oldest, extend } = values;
  const [argument, ...extra] = positionals;
  if (argument === undefined || extra.length > 0) throw new AutoFluentError(`Name one library: ${USAGE}`);
  if (oldest !== undefined && !/^\d+\.\d+\.\d+$/.test(oldest)) {
    throw new AutoFluentError(`--oldest takes an exact version, such as 4.0.0, and not ${JSON.stringify(oldest)}.`);
  }
  return { ...namesFor(argument), oldest, extend, subpaths: !values["no-subpaths"] };
}

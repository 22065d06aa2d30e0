import ts from "typescript";

const programs = new WeakMap<ts.Program, ts.Program>();

/**
 * The program, with the project's own choice on unused variables. typescript-eslint turns those errors on in some of
 * its modes, and a chain that leaves its variable unused would then be reported in an editor but not by the command.
 */
export function withOwnOptions(program: ts.Program): ts.Program {
  const given = program.getCompilerOptions();
  const { configFilePath } = given;
  if (!given.noUnusedLocals || typeof configFilePath !== "string") return program;
  const known = programs.get(program);
  if (known) return known;

  const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic: () => undefined };
  const { noUnusedLocals, noUnusedParameters } =
    ts.getParsedCommandLineOfConfigFile(configFilePath, undefined, host)?.options ?? given;
  const options = { ...given, noUnusedLocals, noUnusedParameters };
  const own = { ...program, getCompilerOptions: () => options };
  programs.set(program, own);
  return own;
}

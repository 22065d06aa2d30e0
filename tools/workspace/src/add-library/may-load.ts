import type { PackageJson } from "../manifest.js";

const INSTALL_SCRIPTS = ["preinstall", "install", "postinstall"];

/**
 * Whether a library may be run to try out an example. One that has an install script, a native build or a command may
 * stand for a program that is not in its tarball, and may download or start that program when it is imported.
 */
export const mayLoad = ({ scripts = {}, gypfile, bin }: PackageJson): boolean =>
  !gypfile && !bin && !INSTALL_SCRIPTS.some((name) => name in scripts);

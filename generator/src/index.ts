export type { Manifest, Route, StoredStep as Step, Via } from "fluent-extensions/definitions";
export type { LeftOut } from "./check/failure.js";
export { type Config, defineConfig } from "./config/define-config.js";
export { type LoadedConfig, loadConfig } from "./config/load-config.js";
export type {
  ContainerRule,
  DeprecateRule,
  Entry,
  ExtendOptions,
  Prefixes,
  RenameRule,
  Target,
} from "./config/target.js";
export { AutoFluentError } from "./errors.js";
export { type Generated, type GenerateOptions, generate } from "./generate.js";
export {
  membersOf,
  type Report,
  type ReportedMember,
  type ReportedSkip,
  type ReportedType,
  skipsOf,
} from "./model/report.js";
export type { SkipCode } from "./model/skips.js";

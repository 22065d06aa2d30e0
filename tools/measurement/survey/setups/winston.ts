import winston from "winston";
import { fluent } from "./generated/index.js";

fluent(winston.createLogger())
  .level("debug")
  .format(winston.format.json())
  .doAdd(new winston.transports.Console())
  .doInfo("started");

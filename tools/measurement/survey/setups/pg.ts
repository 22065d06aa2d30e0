import { Pool } from "pg";
import { fluent } from "./generated/index.js";

await fluent(new Pool())
  .whenError((error) => console.error(error.message))
  .whenConnect((client) => void client.query("set timezone to utc"))
  .$value.query("select 1");

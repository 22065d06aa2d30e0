import { Redis } from "ioredis";
import { fluent } from "./generated/index.js";

await fluent(new Redis())
  .whenError((error) => console.error(error.message))
  .whenMessage((channel, message) => console.log(channel, message.length))
  .$value.subscribe("orders");

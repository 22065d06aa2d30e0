import Koa from "koa";
import { fluent } from "./generated/index.js";

fluent(new Koa())
  .proxy(true)
  .keys(["first key", "second key"])
  .doUse((context) => {
    fluent(context.response).status(200).type("text").body("pong");
  })
  .$value.listen(8080);

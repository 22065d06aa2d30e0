import { chromium } from "playwright-core";
import { fluent } from "./generated/index.js";

const browser = await chromium.launch();
await fluent(await browser.newPage())
  .doSetDefaultTimeout(5000)
  .whenConsole((message) => console.log(message.text()))
  .$value.goto("http://localhost:8080");

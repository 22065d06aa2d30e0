import axios from "axios";
import { fluent } from "./generated/index.js";

await fluent(axios.create())
  .$in("defaults", (defaults) => defaults.baseURL("http://localhost:8080").timeout(2000))
  .$value.get("/orders");

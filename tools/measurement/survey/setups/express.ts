import express from "express";
import { fluent } from "./generated/index.js";

fluent(express())
  .doSet("trust proxy", true)
  .doUse(express.json())
  .doGet("/orders/:id", (request, response) => response.json({ id: request.params.id.trim() }))
  .$value.listen(8080);

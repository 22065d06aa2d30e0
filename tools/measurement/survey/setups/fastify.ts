import Fastify from "fastify";
import { fluent } from "./generated/index.js";

await fluent(Fastify({ logger: true }))
  .doAddHook("onRequest", async (request) => request.log.info(request.url))
  .doGet("/health", async () => ({ up: true }))
  .doSetErrorHandler((_error, _request, reply) => reply.code(500).send("failed"))
  .$value.listen({ port: 8080 });

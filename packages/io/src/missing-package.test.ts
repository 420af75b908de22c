import { expect, it } from "vitest";
import { InputError } from "./input-error";
import { explainMissing } from "./missing-package";

const notFound = (name) =>
  Object.assign(new Error(`Cannot find package '${name}' imported from bullmq.js`), { code: "ERR_MODULE_NOT_FOUND" });
const explain = explainMissing(["bullmq", "ioredis"], "Install both.");

it("gives the advice for any of its packages", () => {
  expect(() => explain(notFound("ioredis"))).toThrow(InputError);
  expect(() => explain(notFound("bullmq"))).toThrow("Install both.");
});

it("hides neither another missing package nor a fault in its own", () => {
  expect(() => explain(notFound("lodash"))).toThrow("'lodash'");
  expect(() => explain(new SyntaxError("Unexpected token in 'bullmq'"))).toThrow(SyntaxError);
});

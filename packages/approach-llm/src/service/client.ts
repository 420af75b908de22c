import { explainMissing, messageOf, printable, wholeFrom } from "@symreg/io/internal";
import type OpenAI from "openai";
import * as v from "valibot";
import { dependencies } from "../../package.json";
import type { Settings } from "../settings";
import type { Prompt, Reply } from "./conversation";
import { keyFor, VARIABLES } from "./endpoint";
import { redacting } from "./redaction";
import { guardedFetch } from "./transport";

export interface Failure {
  /** It may pass, or it is about this request alone, or no request will do better. */
  readonly kind: "passing" | "refused" | "lasting";
  /** Safe to show. */
  readonly reason: string;
  /** Whether the model may have worked on it all the same. */
  readonly mayCost?: boolean;
  /** The next request is put right, so it is made even if no retries are left. */
  readonly isCorrected?: boolean;
  /** What the server asked for. */
  readonly waitSeconds?: number;
}

/** `tokens` is what the server counted, if it did. */
export type Attempt = { readonly reply: Reply; readonly tokens?: number } | { readonly failure: Failure };

const MOST_SHOWN_CHARACTERS = 300;
const PASSING_STATUSES = [408, 409, 429];
const REFUSING_STATUSES = [400, 413, 422];

const count = v.fallback(v.optional(wholeFrom(0)), undefined);
const parts = v.array(v.object({ type: v.optional(v.string()), text: v.optional(v.string()) }));
const completionSchema = v.object({
  choices: v.array(
    v.object({
      message: v.nullish(v.object({ content: v.nullish(v.union([v.string(), parts])) })),
      finish_reason: v.nullish(v.string()),
    }),
  ),
  usage: v.fallback(v.object({ prompt_tokens: count, completion_tokens: count, total_tokens: count }), {}),
});

/** Makes single attempts through OpenAI's client. The key stays in here, and is taken out of all that leaves. */
export class Client {
  private limitField: "max_tokens" | "max_completion_tokens" = "max_tokens";

  private constructor(
    private readonly api: OpenAI,
    private readonly settings: Settings,
    private readonly redact: (text: string) => string,
    readonly sendsKey: boolean,
  ) {}

  static async open(settings: Settings): Promise<Client> {
    const baseURL = settings.endpoint as string;
    const key = keyFor(baseURL);
    const advice = `The approach "llm" needs one more package beside symreg: npm install openai@${dependencies.openai}`;
    const { default: Api } = await import("openai").catch(explainMissing(["openai"], advice));
    // Whatever is left out here, the client takes from the OPENAI_ variables.
    const none = { adminAPIKey: null, organization: null, project: null, webhookSecret: null };
    const api = withoutCustomHeaders(
      () =>
        new Api({
          ...{ ...none, baseURL, apiKey: "unused", fetch: guardedFetch(key), logLevel: "off" },
          // Its own retries would escape the budget, and its waits cannot be interrupted.
          maxRetries: 0,
          // A page has no environment, and so no key to expose.
          dangerouslyAllowBrowser: true,
        }),
    );
    return new Client(api, settings, redacting(key), key !== undefined);
  }

  async send({ text, temperature }: Prompt, stop: AbortSignal): Promise<Attempt> {
    const { model, request } = this.settings;
    const { limitField } = this;
    const body = {
      ...request.extra,
      ...{ model: model as string, messages: [{ role: "user" as const, content: text }] },
      ...{ [limitField]: request.max_tokens, ...(temperature !== null && { temperature }) },
    };
    const pending = new AbortController();
    const abort = (): void => pending.abort();
    const timer = setTimeout(abort, 1000 * request.timeout_seconds);
    stop.addEventListener("abort", abort);
    try {
      const response = await this.api.chat.completions.create(body, { signal: pending.signal }).asResponse();
      return this.read(await response.text());
    } catch (error) {
      if (pending.signal.aborted) {
        return { failure: { kind: "passing", reason: `no answer within ${request.timeout_seconds} s`, mayCost: true } };
      }
      const failure = this.explain(error);
      // OpenAI's reasoning models know the limit only by its new name, and Ollama only by the old one.
      const isRenamed =
        limitField === "max_tokens" && /\bmax_tokens\b.*\bmax_completion_tokens' instead/.test(failure.reason);
      if (!isRenamed) return { failure };
      this.limitField = "max_completion_tokens";
      return { failure: { ...failure, isCorrected: true } };
    } finally {
      clearTimeout(timer);
      stop.removeEventListener("abort", abort);
    }
  }

  private read(body: string): Attempt {
    const parsed = v.safeParse(v.pipe(v.string(), v.parseJson(), completionSchema), body);
    if (!parsed.success) {
      const reason = `an answer that is no chat completion: "${this.shown(body)}"`;
      return { failure: { kind: "passing", reason, mayCost: true } };
    }
    const { choices, usage } = parsed.output;
    const content = choices.at(0)?.message?.content ?? "";
    const text = typeof content === "string" ? content : content.map((part) => part.text ?? "").join("");
    const sum = usage.completion_tokens === undefined ? 0 : (usage.prompt_tokens ?? 0) + usage.completion_tokens;
    return {
      reply: { text: this.redact(text), isCutOff: choices.at(0)?.finish_reason === "length" },
      // Servers that count nothing say 0.
      tokens: Math.max(usage.total_tokens ?? 0, sum) || undefined,
    };
  }

  private explain(error: unknown): Failure {
    const { status, headers, code } = Object(error) as { status?: number; headers?: Headers; code?: unknown };
    if (status === undefined) {
      let cause = error;
      while (Object(cause).cause !== undefined) cause = Object(cause).cause;
      const systemCode = String(Object(cause).code);
      const reason = `no connection: ${this.shown(messageOf(cause) || systemCode)}`;
      return { kind: "passing", reason, mayCost: !["ECONNREFUSED", "ENOTFOUND", "EAI_AGAIN"].includes(systemCode) };
    }
    if (status < 400) return { kind: "lasting", reason: "a redirect, which is not followed. Name the final address" };
    if (status === 401 || status === 403) {
      // Not the server's words, which often show the ends of the key.
      const unsent = `no key was sent. Set ${VARIABLES.key}, and ${VARIABLES.endpoint} to this endpoint`;
      return { kind: "lasting", reason: `HTTP ${status}: ${this.sendsKey ? "it refused the key" : unsent}` };
    }
    const reason = `HTTP ${this.shown(messageOf(error))}`;
    if (status === 404)
      return { kind: "lasting", reason: `${reason}. Check the model's name, and the path, which often ends in /v1` };
    if (REFUSING_STATUSES.includes(status)) return { kind: "refused", reason };
    const passes = (status >= 500 || PASSING_STATUSES.includes(status)) && code !== "insufficient_quota";
    return passes ? { kind: "passing", reason, waitSeconds: waitAskedIn(headers) } : { kind: "lasting", reason };
  }

  /** Redacted first, since a cut could leave a piece of the key that is too short to recognise. */
  private shown(text: string): string {
    return printable(this.redact(text).replace(/\s+/g, " ").slice(0, MOST_SHOWN_CHARACTERS)).replace(/[. ]+$/, "");
  }
}

/** No option keeps the client from reading this variable, and it throws with the text of a header that it dislikes. */
function withoutCustomHeaders(create: () => OpenAI): OpenAI {
  const environment = globalThis.process?.env ?? {};
  const headers = environment.OPENAI_CUSTOM_HEADERS;
  delete environment.OPENAI_CUSTOM_HEADERS;
  try {
    return create();
  } finally {
    if (headers !== undefined) environment.OPENAI_CUSTOM_HEADERS = headers;
  }
}

/** Retry-After is in seconds or a date. OpenAI also gives milliseconds. */
function waitAskedIn(headers: Headers | undefined): number | undefined {
  const [after, milliseconds] = ["retry-after", "retry-after-ms"].map((name) => headers?.get(name) || "none");
  const readings = [Number(milliseconds) / 1000, Number(after), (Date.parse(after) - Date.now()) / 1000];
  const seconds = readings.find(Number.isFinite);
  return seconds === undefined ? undefined : Math.max(0, seconds);
}

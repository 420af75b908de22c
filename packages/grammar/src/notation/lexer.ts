import moo from "moo";

export type Token = moo.Token;

const scanner = moo.compile({
  space: /[ \t]+/u,
  comment: /#[^\n]*/u,
  continuation: { match: /\\[ \t]*(?:\n|$)/u, lineBreaks: true },
  newline: { match: /\n/u, lineBreaks: true },
  arrow: /->/u,
  bar: /\|/u,
  start: /%[ \t]*start\b/u,
  // Stopping at the next bracket keeps a line of open ones from taking quadratic time.
  probability: /\[[^[\]\n]*\]/u,
  terminal: /'[^'\n]*'|"[^"\n]*"/u,
  name: /[\p{L}\p{N}_/][\p{L}\p{N}_/^<>-]*?(?=->|[^\p{L}\p{N}_/^<>-]|$)/u,
  stray: /[^\n]/u,
});

const SKIPPED = new Set<string | undefined>(["space", "comment", "continuation"]);

/** The tokens of each line that has any. A line that ends in a backslash goes on in the next. */
export function tokenLines(text: string): Token[][] {
  const lines: Token[][] = [[]];
  for (const token of scanner.reset(text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n"))) {
    if (token.type === "newline") lines.push([]);
    else if (!SKIPPED.has(token.type)) lines[lines.length - 1].push(token);
  }
  return lines.filter((line) => line.length > 0);
}

/** Tells the generated parser which kinds of token there are. */
export const lexer = { has: (): boolean => true };

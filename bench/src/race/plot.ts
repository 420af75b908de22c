import { TOOLS, type Verdict } from "./judge";
import { shareOf } from "./standings";

const [WIDTH, HEIGHT] = [560, 320];
const AREA = { left: 60, right: 460, top: 20, bottom: 270 };
/** From Okabe and Ito's palette, which stays distinct with any colour vision. */
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00"];

/** The share of laws recovered at each time limit, as SVG. */
export function plotRecovery(verdicts: readonly Verdict[], limits: readonly number[]): string {
  const [first, last] = [Math.min(...limits), Math.max(...limits)];
  const x = (limit: number): number =>
    Math.round(AREA.left + ((AREA.right - AREA.left) * Math.log(limit / first)) / Math.log(last / first));
  const y = (share: number): number => Math.round(AREA.bottom - (AREA.bottom - AREA.top) * share);
  const text = (left: number, top: number, anchor: string, words: string): string =>
    `<text x="${left}" y="${top}" text-anchor="${anchor}">${words}</text>`;
  const grid = [0, 0.25, 0.5, 0.75, 1].flatMap((share) => [
    `<path d="M${AREA.left} ${y(share)}H${AREA.right}" stroke="#ddd"/>`,
    text(AREA.left - 8, y(share) + 4, "end", `${100 * share}%`),
  ]);
  const curves = TOOLS.filter((tool) => verdicts.some((run) => run.tool === tool)).map((tool, at) => {
    const points = limits.map((limit) => [
      x(limit),
      y(shareOf(verdicts.filter((run) => run.tool === tool && run.limit === limit))),
    ]);
    const dots = points.map(([left, top]) => `<circle cx="${left}" cy="${top}" r="3"/>`).join("");
    const line = `<polyline points="${points.join(" ")}" fill="none" stroke="${COLOURS[at]}" stroke-width="2"/>`;
    return `<g fill="${COLOURS[at]}">${line}${dots}${text(AREA.right + 20, AREA.top + 20 * (at + 1), "start", tool)}</g>`;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="13">`,
    "<title>Laws recovered against the time limit</title>",
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="white"/>`,
    ...grid,
    ...limits.map((limit) => text(x(limit), AREA.bottom + 20, "middle", `${limit}`)),
    text((AREA.left + AREA.right) / 2, HEIGHT - 8, "middle", "Time limit in seconds"),
    ...curves,
    "</svg>\n",
  ].join("\n");
}

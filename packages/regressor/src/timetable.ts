/** Describing a full front, and picking, polishing and judging the answer, which is then scored on all rows. */
const FINISHING_MILLISECONDS = { fixed: 120, perRow: 2e-4 };
/** An approach's last evaluation and its last submissions, which do grow with the table. */
const WINDING_DOWN_MILLISECONDS = { fixed: 40, perRow: 3e-4 };
/** Scoring a front again, if the search did not see the table as it is. */
const RESCORING_MILLISECONDS_PER_ROW = 1.5e-3;
const MAX_RESERVED_SHARE = { fixed: 0.2, rescoring: 0.4 };

/** When the search should stop, and when it is ended by force, for the fit to be over `seconds` from now. */
export function timetable(
  seconds: number,
  rows: { searched: number; rescored: number },
): { deadline: number; cutoff: number } {
  const windingDown = WINDING_DOWN_MILLISECONDS.fixed + WINDING_DOWN_MILLISECONDS.perRow * rows.searched;
  const finishing = FINISHING_MILLISECONDS.fixed + FINISHING_MILLISECONDS.perRow * rows.searched;
  const rescoring = Math.min(
    RESCORING_MILLISECONDS_PER_ROW * rows.rescored,
    MAX_RESERVED_SHARE.rescoring * 1000 * seconds,
  );
  const scale = Math.min(1, (MAX_RESERVED_SHARE.fixed * 1000 * seconds) / (windingDown + finishing));
  const cutoff = Date.now() + 1000 * seconds - rescoring - scale * finishing;
  return { deadline: cutoff - scale * windingDown, cutoff };
}

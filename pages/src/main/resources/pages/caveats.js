// What qualifies a claim about a rule: that something else set its TACs or its catch, or that some of its futures are missing.
import { percent } from "units";
import { count } from "words";

/** A rule that the OFL holds back this often looks safer, and its TAC larger, than the rule itself deserves. */
const OFTEN_CUT = 0.05;

const FALLBACKS = { last_tac: "last year’s TAC", close: "a closure" };

export const neverOpens = (cell) => cell.values.mean_tac_kt?.value === 0;

/**
 * Of one cell, or of one rule's cells in several scenarios. Each caveat has a `kind` (failed, fallback or cut), the `share`
 * of futures or years that it touches, a `brief` form for a table, and a `text` to follow "Under this rule, ".
 */
export function caveats(cellOrCells, { replicates, years, fallback }) {
  const cells = [cellOrCells].flat();
  const total = (kind) => d3.sum(cells, (cell) => cell.incidents[kind]);
  const [futures, failed] = [replicates * cells.length, total("failed_trajectory")];
  const [fits, unusable] = [total("failed_fit"), total("invalid_tac")];
  const causes = [unusable > 0 && "the rule gave no usable TAC", fits > 0 && "the assessment failed"].filter(Boolean);
  const replaced = (fits + unusable) / (futures * years);
  const cuts = cells.map((cell) => cell.values.p_catch_cut?.value ?? 0);
  const cut = d3.max(cuts);
  const often = cuts.some((each) => each !== cut) ? `up to ${percent(cut < 0.995 ? cut : 1)}` : percent(cut);
  return [
    failed > 0 && {
      kind: "failed",
      share: failed / futures,
      brief: `${percent(failed / futures)} of futures failed`,
      text: `${failed.toLocaleString("en-US")} of ${count(futures, "future")} failed, and the figures leave ${failed === 1 ? "it" : "them"} out`,
    },
    replaced > 0 &&
      fallback in FALLBACKS && {
        kind: "fallback",
        share: replaced,
        brief: `fallback in ${percent(replaced)} of years`,
        text: `the fallback (${FALLBACKS[fallback]}) set ${(fits + unusable).toLocaleString("en-US")} of ${count(futures * years, "TAC")}, because ${causes.join(" or ")}`,
      },
    cut >= OFTEN_CUT && {
      kind: "cut",
      share: cut,
      brief: `catch cut in ${often} of years`,
      text: `the OFL, or the stock itself, held the catch below the TAC in ${often} of years`,
    },
  ].filter(Boolean);
}

// A stock's status and limits in sentences, for the pages of one assessment.
import { amount, percent } from "units";

/**
 * `figures` has the quantities of summary.csv by name. `last` is the spawning biomass at the latest mating that has been,
 * in kt, if it is known.
 */
export function statusSentences({ figures, tier, year, spawners, last }) {
  const { ofl_kt: ofl, abc_kt: abc, b35_kt: bmsy, msst_kt: msst, projected_mmb_kt: projected } = figures;
  const limits = `For crab year ${year}, the overfishing limit (OFL) is ${amount(ofl, "kt", 1)} and the acceptable biological catch (ABC) is ${amount(abc, "kt", 1)}.`;
  if (tier === 5)
    return [
      limits,
      "Tier 5 takes the OFL from past catches. It has no control rule, so the figures of biomass and status play no part in it.",
    ];
  if (!(bmsy > 0)) return [limits];
  const level = (kt) => `${amount(kt, "kt")}, or ${percent(kt / bmsy)} of BMSY`;
  const line = `the overfished line (MSST) of ${amount(msst, "kt")}`;
  return [
    limits,
    `BMSY, the target for ${spawners}, is ${amount(bmsy, "kt")}.`,
    last != null &&
      `At the last mating ${spawners} was ${level(last)}. That is ${last < msst ? `below ${line}, so the stock is overfished` : `not below ${line}`}.`,
    `If the whole OFL is taken, ${spawners} at the coming mating will be ${level(projected)}${projected < msst ? `, which is below ${last == null ? line : "that line"}` : ""}.`,
  ].filter(Boolean);
}

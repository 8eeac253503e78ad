// Each row is some words, a case in which the pages of one assessment must say them, and then cases in which they must not.
import { aboutTheBounds, aboutTheFit, aboutThePosterior } from "assessment/claims";
import { toldApart } from "names";
import { statusSentences } from "status";
import { weights } from "units";

weights.saved = ["thousand tonnes"];

const fit = (status, real = true) => Object.values(aboutTheFit({ fit: status, real_history: real }));
const posterior = (method) => aboutThePosterior({ method, draws: 1, diagnostics: "converged: worst R-hat 1.01" });
const held = { bounded: true, se: null };
const beside = { bounded: true, se: 0.1 };
const free = { bounded: false, se: 0.1 };
const status = ({ last = 21, projected = 16, tier = 3, bmsy = 20 } = {}) =>
  statusSentences({
    figures: { ofl_kt: 5.5, abc_kt: 4.4, b35_kt: bmsy, msst_kt: 10, projected_mmb_kt: projected },
    tier,
    year: 2024,
    spawners: "MMB",
    last,
  });

const labels = (...all) => toldApart(all.map((label) => ({ label }))).map(({ label }) => label);

export const rows = [
  ["pots (2)", labels("pots", "trawl", "pots"), labels("pots", "trawl")],
  ["was fitted", fit("converged"), fit(null)],
  ["not fitted", fit(null), fit("converged")],
  ["did not converge", fit("failed"), fit("converged"), fit(null)],
  ["a close fit proves nothing", fit("converged", false), fit("converged")],
  ["Its chains have converged", posterior("mcmc"), posterior("normal"), aboutThePosterior(undefined)],
  ["1 draw from the normal approximation", posterior("normal"), posterior("mcmc")],
  ["no standard error", aboutTheBounds([held, free]), aboutTheBounds([beside, free])],
  ["ignores the bound", aboutTheBounds([beside]), aboutTheBounds([held, free])],
  ["away from the bounds", aboutTheBounds([{ bounded: false, se: null }]), aboutTheBounds([held, free])],
  ["last mating MMB was 21.0 thousand tonnes, or 105% of BMSY", status(), status({ last: null })],
  ["coming mating will be 16.0 thousand tonnes, or 80% of BMSY", status(), status({ tier: 5 }), status({ bmsy: null })],
  ["the stock is overfished", status({ last: 9 }), status(), status({ projected: 9 }), status({ last: 9, tier: 5 })],
  ["not below the overfished line", status(), status({ last: 9 })],
  ["which is below", status({ projected: 9 }), status()],
  ["no control rule", status({ tier: 5 }), status({ tier: 4 })],
];

// Each sentence of the summary, with a made-up run in which it must appear and one in which it must not.
// SummaryIT runs this in the page. It returns the cases, each with the summary's text for its two runs.
const [outlook, opening, findings, dependence, assumed] = await Promise.all(
  ["outlook", "opening", "findings", "dependence", "assumed"].map((name) => import(`board/${name}`)),
);

const METRICS = {
  catch: ["mean_catch_kt", 10],
  stock: ["median_mmb_kt", 40],
  swing: ["catch_aar", 0.2],
  closed: ["p_closure", 0.1],
  overfished: ["p_overfished", 0],
  overfishing: ["p_catch_above_ofl", 0.2],
  below: ["p_mmb_below_bmsy", 0.4],
  cut: ["p_catch_cut", 0],
  tac: ["mean_tac_kt", 10],
  rebuilt: ["p_rebuilt_by_target", null],
};
const ROOM = { rules: 9, named: 4, caveats: 2, warnings: 1, reversals: 2, scenarios: 5, variants: 2, assumption: 600 };

/** A cell's scores are its value, but `noise` moves them up and down in turn. `given` has none for a lost rule. */
function cell(scenario, rule, given, scored, replicates) {
  const value = (key) => (given.lost ? null : (given[key] ?? METRICS[key][1]));
  const each = (make) => Object.fromEntries(Object.keys(METRICS).map((key) => [METRICS[key][0], make(key)]));
  const score = (key, i) =>
    value(key) == null ? null : (given.first?.[key] ?? value(key)) * (1 + (given.noise ?? 0) * (-1) ** i);
  return {
    scenario,
    rule,
    independent: replicates,
    incidents: given.lost ? { failed_trajectory: replicates } : (given.incidents ?? {}),
    values: each((key) => ({ value: value(key), mc_se: 0.002, replicates })),
    scores: each((key) => d3.range(scored).map((i) => score(key, i))),
    bmsy_kt: given.bmsy ?? [30, 28],
  };
}

/** Rules A and B in scenario x, alike, but for `given.B`, or `given.By` in scenario y alone. */
function run({ rules = "AB", scenarios = "x", replicates = 20, scored = replicates, ...given }) {
  const topic = (text) => [{ topic: "Recruitment", text, main: true }];
  return {
    settings: {
      stock: "king_crab",
      replicates,
      years: 10,
      fallback: "last_tac",
      rule_in_force: "A",
      metrics: {},
      rules: [...rules].map((name) => ({ name })),
      scenarios: [...scenarios].map((name) => ({ name, ...given[name] })),
      ...given.settings,
    },
    cells: d3.cross(scenarios, rules, (s, r) => cell(s, r, { ...given[r], ...given[r + s] }, scored, replicates)),
    across: [],
    today: { tier: 3, last_mating_kt: 24, next_mating_kt: 21, bmsy_kt: 30, ofl_kt: 5, ...given.today },
    detail: { scored, replicates, year_step: 1, ...given.detail },
    assumptions: {
      study: [{ topic: "Other", text: "A detail.", main: false }],
      scenarios: [...scenarios].map((name) => topic(given.told?.[name] ?? "Usual. Shared.")),
      rules: [...rules].map(() => ["A ramp."]),
    },
    first_year: 2020,
    first_scored_year: 2020,
    last_year: 2029,
    msst_share: 0.5,
    bmsy: "B35",
    spawners: "MMB",
    yardstick: "history",
    real_history: true,
    real_rivals: true,
    warnings: [],
    stock_warnings: [],
    ...given.data,
  };
}

function words(part) {
  if (Array.isArray(part)) return part.map(words).join("");
  if (part.rule) return `#${part.rule.number}${part.rule.caveats.length > 0 ? "†" : ""}${part.named ? ` ${part.rule.name}` : ""}`;
  return part.scenario ? `“${part.scenario.name}”` : (part.strong ?? part);
}

function summary(given) {
  const room = { ...ROOM, ...given.room };
  const view = outlook.limited(outlook.outlook(run(given)), room.rules);
  const { lead, points } = findings.findings(view, room);
  const picture = { scenario: view.scenarios[0], drawn: view.rules.slice(0, room.panels), clipped: given.clipped };
  return [
    ...opening.question(view),
    ...opening.doubts(view),
    ...opening.stockToday(view),
    ...assumed.basis(view),
    ...lead,
    ...points,
    ...findings.qualifications(view, room),
    ...assumed.tableNotes(view),
    ...assumed.tradeOffCaption(view),
    ...assumed.futuresCaption(view, picture),
    ...dependence.dependence(view, room).sentences,
    ...assumed.assumed(view, room).flatMap(([, sentences]) => sentences),
  ]
    .map(words)
    .join(" ")
    .replaceAll("\u00a0", " ");
}

const usual = {};
const alone = { rules: "A" };
const two = { scenarios: "xy" };
const unnamed = { settings: { rule_in_force: undefined } };
const tier5 = { today: { tier: 5 } };
const shut = { catch: 0, tac: 0, closed: 1 };
const lost = { lost: true };
const bolder = { B: { catch: 12, stock: 30 } };
const byChance = { B: { catch: 12, stock: 30, overfished: 0.1, overfishing: 0.22, closed: 0.09, noise: 3 } };
const fellBack = { incidents: { invalid_tac: 50 } };
const reversed = { ...two, Bx: { catch: 12 }, By: { catch: 8 } };
const plan = { settings: { metrics: { rebuilding: { target_year: 2028 } } }, A: { rebuilt: 0.4 } };
const differing = { scenarios: "xyz", told: { y: "Low. Shared.", z: "High. Shared." } };

const cases = [
  // The question
  ["How would 1 other harvest rule compare with the rule in force, for the crab stock “king crab” from 2020 to 2029?", usual, unnamed],
  ["How would 2 harvest rules compare", unnamed, usual],
  ["What would the harvest rule in force mean", alone, { ...alone, ...unnamed }],
  ["What would one harvest rule mean", { ...alone, ...unnamed }, unnamed],
  ["Each was tried in the same 20 simulated futures.", usual, alone],
  ["under each of 2 scenarios", two, usual],
  ["The study names no rule in force, so the others are compared with its first rule, #1 A.", unnamed, usual],
  ["This run leaves out the rule in force", { settings: { rule_in_force: "Z" } }, unnamed],
  ["Under #1 B, the rule in force", { settings: { rule_in_force: "B" } }, usual],
  [", the rule in force,", usual, { settings: { rule_in_force: "Z" } }],
  // Doubts
  ["history is simulated", { data: { real_history: false } }, usual],
  ["Some scenarios rest on a stock", { data: { real_rivals: false } }, usual],
  ["With one future, chance cannot", { replicates: 1 }, { replicates: 2 }],
  ["chance weighs heavily", { replicates: 18 }, usual],
  ["Only 3 of the 4 rules fit", { rules: "ABCD", room: { rules: 3 } }, { rules: "ABCD" }],
  ["An earlier version of the calculations", { data: { revision_notice: "old" } }, usual],
  ["A check of the simulated assessments", { data: { refit_checks: { warning: true } } }, { data: { refit_checks: { warning: false } } }],
  ["Odd.", { data: { stock_warnings: ["odd."] } }, { data: { stock_warnings: ["odd."] }, room: { warnings: 0 } }],
  ["inputs drew 2 warnings", { data: { warnings: ["a."], stock_warnings: ["b."] }, room: { warnings: 0 } }, usual],
  // Today
  ["At mating in 2019/20, mature male biomass was 24.0 thousand tonnes.", usual, { data: { spawners: "ESB" } }],
  ["That is 80% of the target of 30.0 thousand tonnes (B35, standing for BMSY)", usual, tier5],
  ["and above the overfished line", usual, { today: { last_mating_kt: 12 } }],
  ["and below the overfished line", { today: { last_mating_kt: 12 } }, { today: { last_mating_kt: 12 }, data: { msst_share: 0.25 } }],
  ["just below the overfished line", { today: { last_mating_kt: 14.95 } }, { today: { last_mating_kt: 12 } }],
  ["The target for mature male biomass is 30.0", { today: { last_mating_kt: undefined } }, usual],
  ["it has no official status", tier5, usual],
  ["(OFL) for 2020/21 is 5.00 thousand tonnes", usual, { today: { ofl_kt: 6 } }],
  ["Taking all of it would leave 70% of the target", usual, tier5],
  ["In 1 scenario, the futures start from another", { ...two, y: { stock: "rival" } }, { ...two, y: { start: { sigma: 0.1 } } }],
  ["The futures start from another", { x: { start: { status: 0.3 } } }, usual],
  // The basis
  ["averaged over the 2 scenarios with equal weight", two, { ...two, y: { weight: 3 } }],
  ["by the study’s weights", { ...two, y: { weight: 3 } }, { ...two, x: { weight: 3 }, y: { weight: 3 } }],
  ["Figures are for 2025 to 2029. The years before are left out", { data: { first_scored_year: 2025 } }, usual],
  // Rule 1
  ["the catch averages 10.0 thousand tonnes a year, and the fishery is closed in 10% of years", usual, { A: shut }],
  ["the catch averages 7.00", { ...two, y: { weight: 3 }, Ay: { catch: 6 } }, { ...two, Ay: { catch: 6 } }],
  ["the rule in force, the fishery never opens", { A: shut }, { ...two, Ax: shut }],
  ["The fishery never opens, under any rule.", { A: shut, B: shut }, { A: shut }],
  ["below its target in 40% of years, and overfished in 0%.", usual, { A: lost }],
  ["overfished in 10% (20% in the scenario “y”)", { ...two, Ay: { overfished: 0.2 } }, { ...two, A: { overfished: 0.1 } }],
  ["There are no results for #1† A", { A: lost }, { B: lost }],
  ["Compared with rule 1:", usual, { A: lost }],
  ["It is rebuilt by 2028 in 40% of futures.", plan, usual],
  // The others
  ["More catch, a smaller stock: #2 B (catch up 20%; stock down 25%).", bolder, byChance],
  ["More catch", bolder, { ...bolder, replicates: 1 }],
  ["More catch", { ...two, x: { weight: 9 }, Bx: { catch: 11 }, By: { catch: 5 } }, { ...two, Bx: { catch: 11 }, By: { catch: 5 } }],
  ["Less catch, a larger stock: #2 B (no fishing at all; stock up 50%).", { B: { ...shut, stock: 60 } }, { B: { catch: 1, stock: 60 } }],
  ["A tie in catch, a larger stock: #2 B (stock up 50%).", { B: { stock: 60 } }, { B: { catch: 11, stock: 60 } }],
  ["More catch, a tie in stock: #2 B.", { A: shut }, usual],
  ["A tie in both catch and stock: #2 B.", byChance, bolder],
  ["The same catch and stock in every future: #2 B.", usual, { B: { noise: 0.1 } }],
  ["Too few futures to compare: #2 B.", { ...bolder, replicates: 1 }, bolder],
  ["No results: #2† B (100% of futures failed).", { B: lost }, { B: { incidents: { failed_trajectory: 1 } } }],
  ["#2 and #3 (catch down 10% to 50%)", { rules: "ABC", B: { catch: 5 }, C: { catch: 9 }, room: { named: 1 } }, { rules: "ABC", B: { catch: 5 }, C: { catch: 9 } }],
  ["The fishery is closed less often under #2.", { B: { closed: 0.09 } }, byChance],
  ["The stock is overfished more often under #2 (10% of years, against 0%).", { B: { overfished: 0.1 } }, byChance],
  ["Overfishing occurs more often under #2 (22% of years, against 20%).", { B: { overfishing: 0.22 } }, byChance],
  ["under #2 and #3 (up to 50% of years", { rules: "ABC", B: { overfishing: 0.3 }, C: { overfishing: 0.5 } }, { rules: "ABC", C: { overfishing: 0.5 } }],
  ["rebuilt by 2028 in 60% of futures under #2.", { ...plan, B: { rebuilt: 0.6 } }, { ...plan, B: lost }],
  ["under #2 (a tie)", { ...plan, B: { rebuilt: 0.6, noise: 3 } }, { ...plan, B: { rebuilt: 0.6 } }],
  // The page holds the first futures alone, in which a rare event did not happen.
  ["overfished more often", { replicates: 1000, scored: 20, B: { overfished: 0.02, first: { overfished: 0 } } }, { replicates: 1000, scored: 20, B: { overfished: 0.002, first: { overfished: 0 } } }],
  // Qualifications
  ["#2† B (catch up 20%; fallback in 25% of years)", { B: { ...fellBack, catch: 12 } }, { B: { catch: 12 } }],
  ["#2† B: the fallback (last year’s TAC) set 50 of 200 TACs", { B: fellBack }, { A: fellBack }],
  ["the figures show the fallback", { B: fellBack }, { B: { cut: 0.3 } }],
  ["may have been the worst ones", { B: { incidents: { failed_trajectory: 1 } } }, { B: fellBack }],
  ["below the TAC in 30% of years. In such years a limit set the catch", { B: { cut: 0.3 } }, { B: { cut: 0.01 } }],
  ["Likewise #1† (catch cut in 10% of years).", { A: { cut: 0.1 }, B: { cut: 0.3 } }, { B: { cut: 0.3 } }],
  ["all share its doubt", { A: fellBack }, { B: fellBack }],
  // Notes and captions
  ["Clearly higher or lower than rule 1.", usual, alone],
  ["Ties are judged on the first 10 futures", { scored: 10 }, usual],
  ["below 25% of the target", { data: { msst_share: 0.25 } }, usual],
  ["The target moves: in “y” it is down to 3.00 thousand tonnes in 2021", { ...two, Ay: { bmsy: [30, 3] } }, two],
  ["The target moves", { A: { bmsy: [30, 3] } }, { A: { bmsy: [30, null] } }],
  ["there is no trade-off to draw", { A: shut, B: shut }, { A: shut }],
  ["Points close together may be ties.", usual, alone],
  ["each small dot is one future", alone, usual],
  ["They average the scenarios.", two, usual],
  ["There is no point for #2†", { B: lost }, usual],
  ["Effective spawning biomass at mating, in thousand tonnes.", { data: { spawners: "ESB" } }, usual],
  ["Scenario: “x”.", two, usual],
  ["There is room for 1 of the 2 rules", { room: { panels: 1 } }, usual],
  ["A panel is empty", { ...two, Bx: lost }, { ...two, By: lost }],
  ["It draws on the first 5 futures.", { detail: { replicates: 5 } }, usual],
  ["It shows one year in 2.", { detail: { year_step: 2 } }, usual],
  ["run off the top", { clipped: true }, usual],
  // Scenarios
  ["The study has one scenario", usual, two],
  ["No rule changes sides", { ...two, ...bolder }, reversed],
  ["No rule changes sides", two, { ...two, ...bolder, replicates: 1 }],
  ["The comparison depends on the scenario. #2 B lands more than #1 in “x”, but less in “y”.", reversed, { ...reversed, By: { catch: 8, noise: 3 } }],
  ["in 3 scenarios, most of all “z”", { scenarios: "wxyz", B: { catch: 11 }, Bw: { catch: 8 }, Bz: { catch: 13 } }, reversed],
  ["leaves the stock overfished more often than #1 in “x”", { ...two, Bx: { overfished: 0.1 }, Ay: { overfished: 0.1 } }, { ...two, Bx: { overfished: 0.1 } }],
  ["overfishes more often than #1 in “x”", { ...two, Bx: { overfishing: 0.3 }, By: { overfishing: 0.1 } }, reversed],
  ["leaves a larger stock than #1 in “x”", { ...two, Bx: { stock: 50 }, By: { stock: 30 } }, reversed],
  ["more such reversals, under #2", { ...two, Bx: { catch: 12, stock: 50 }, By: { catch: 8, stock: 30 }, room: { reversals: 1 } }, reversed],
  ["For #2, a difference in catch or overfished years is clear in some", { ...two, By: { overfished: 0.1 } }, { ...two, ...bolder }],
  ["runs from 6.00 thousand tonnes in “y” to 10.0 thousand tonnes in “x”", { ...two, Ay: { catch: 6 } }, { ...two, Ay: { catch: 6, noise: 3 } }],
  ["the least and the most catch are a tie", { ...two, Ay: { catch: 6, noise: 3 } }, { ...two, Ay: { catch: 6 } }],
  ["overfished in up to 24% of years, as under #2 in “y”", { ...two, y: { weight: 0 }, By: { overfished: 0.24 } }, two],
  ["The table has room for 1 of the 2 scenarios", { ...two, room: { scenarios: 1 } }, two],
  ["The report has each scenario.", { ...two, room: { scenarios: 0 } }, two],
  // Assumptions
  ["In “x”: Usual. In “y”: Low.", differing, { scenarios: "xyz" }],
  ["In every scenario: Shared.", differing, { ...differing, told: { y: "Low." } }],
  ["Other scenarios differ", differing, { ...differing, room: { variants: 3 } }],
  ["In “w” and 2 more: Usual.", { scenarios: "wxyz", told: { z: "Low." } }, { scenarios: "wxyz" }],
  ["it can move over the years", usual, { settings: { yardstick: "start" } }],
  ["stays as it was at the start", { settings: { yardstick: "start" } }, usual],
  ["it falls when conditions worsen", { settings: { yardstick: "prevailing" } }, usual],
  ["on the 1 July after mating", { settings: { metrics: { biomass: "next_july" } } }, usual],
  ["the following year’s limit", { settings: { metrics: { ofl: "next_year" } } }, usual],
  ["A rival. The report has 1 note not shown", { data: { management_notes: ["a rival", "b"] } }, { data: { management_notes: ["a rival"] } }],
  ["#1 and #2: A ramp.", { room: { kinds: true } }, usual],
];

return cases.map(([sentence, shown, hidden]) => [sentence, summary(shown), summary(hidden)]);

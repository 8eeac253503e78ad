// Each row is some words, a case in which the report must say them, and then cases in which it must not.
import * as says from "report/claims";

const settings = { replicates: 6, years: 10, fallback: "last_tac", estimator: "shortcut", rules: [{}, {}] };
const metric = (name, unit, better) => ({ name, title: name, unit, better });
const taken = metric("mean_catch_kt", "kt", "higher");
const mmb = metric("median_mmb_kt", "kt", "higher");
const risk = metric("p_catch_above_ofl", "probability", "lower");
const main = { taken, mmb, risk };

function cell(rule, futures, { cut = 0, incidents = {}, independent = futures.length } = {}) {
  const scores = {
    mean_catch_kt: futures,
    mean_tac_kt: futures,
    median_mmb_kt: futures.map((each) => (each == null ? null : 100 - each)),
    p_catch_above_ofl: futures.map((each) => (each == null ? null : each / 100)),
    p_catch_cut: futures.map(() => cut),
  };
  const values = Object.entries(scores).map(([name, own]) => [name, { value: d3.mean(own) ?? null }]);
  return { rule, scores, values: Object.fromEntries(values), incidents, independent };
}

const LOW = [9, 11, 10, 10, 8, 12];
const low = cell("low", LOW);
const twin = cell("twin", LOW);
const near = cell("near", [10, 10, 11, 9, 9, 12]);
const high = (more) => cell("high", [20, 21, 19, 20, 18, 22], more);
const shut = cell("shut", [0, 0, 0, 0, 0, 0]);
const shutToo = cell("shut too", [0, 0, 0, 0, 0, 0]);
const lost = cell("lost", [null, null, null, null, null, null], { incidents: { failed_trajectory: 6 } });
const lone = [cell("one", [1]), cell("two", [2])];
const broken = high({ incidents: { invalid_tac: 30 } });
const unfitted = high({ incidents: { failed_fit: 3 } });
const restarted = high({ incidents: { restarted_fit: 3 } });
const change = metric("tac_aav", "ratio", "lower");
const unchanged = (each, value = null) => ({ ...each, values: { ...each.values, tac_aav: { value } } });

const most = (cells, own = settings) => says.leader(cells, taken, { one: "leads", several: "share the lead" }, own);
const against = (a, b) => says.against(a, b, main, settings);
const study = (cells, more = {}, replicates = 6) =>
  says.studyWarnings({ settings: { replicates }, cells, real_history: true, ...more });
const years = (detail, what = {}) =>
  says.aboutTheYears({ detail: { year_step: 1, replicates: 6, ...detail }, settings }, what);
const order = (...cells) => says.settled(cells, taken, settings);
const target = (...medians) => says.fallenTarget(medians.map((kt, i) => [2030 + i, kt]));
const three = { ...settings, rules: [{}, {}, {}] };

export const rows = [
  ["history is simulated", study([low], { real_history: false }), study([low])],
  ["With only 1 future,", study([lone[0]], {}, 1), study([cell("a", d3.range(20))], {}, 20)],
  ["share 3 draws", study([high({ independent: 3 })]), study([high()])],
  ["6 simulations failed", study([lost]), study([broken])],
  ["1 of the 2 rules is hidden: low", says.hiddenRules(["low"], 2), says.hiddenRules([], 2)],
  [
    "the rule in force",
    says.baseline(low, main, { ...settings, rule_in_force: "low" }),
    says.baseline(low, main, settings),
    says.baseline(low, main, { ...settings, rule_in_force: "high" }),
  ],
  ["100% more catch, 11% less MMB and more overfishing (20% of years)", against(high(), low), against(low, high())],
  ["more catch", against(high(), low), against(near, low), against(twin, low)],
  ["a tie on catch", against(near, low), against(high(), low), against(twin, low)],
  ["the same catch", against(twin, low), against(near, low)],
  ["no catch,", against(shut, low), against(low, high())],
  ["no catch either", against(shut, shutToo), against(shut, low)],
  ["10.0 thousand tonnes more catch", against(low, shut), against(low, twin)],
  ["chance has not been ruled out", against(lone[1], lone[0]), against(high(), low)],
  ["chance has not been ruled out", most(lone), most([low, high()])],
  ["leads", most([low, high()]), most([low, near]), most([low]), most([shut, shutToo])],
  ["share the lead", most([low, near]), most([low, high()]), most([shut, shutToo])],
  ["chance could explain the gap between 10.0", most([low, near]), most([low, twin])],
  ["Of the rules shown", most([low, high()], three), most([low, high()])],
  ["(last year’s TAC) set 30 of 60 TACs", most([low, broken]), most([low, high()]), most([low, restarted])],
  ["fallback", against(broken, low), says.against(broken, low, main, { ...settings, fallback: "stop" })],
  ["the rule gave no usable TAC", against(broken, low), against(unfitted, low)],
  ["the assessment failed", against(unfitted, low), against(broken, low)],
  ["1 of 6 futures failed", against(high({ incidents: { failed_trajectory: 1 } }), low), against(broken, low)],
  ["below the TAC", against(high({ cut: 0.3 }), low), against(high({ cut: 0.01 }), low)],
  ["high (fallback in 50% of years)", most([broken, { ...high(), rule: "b" }]), most([low, near])],
  ["Not the rule’s doing", says.readWithCare([low, broken], settings), says.readWithCare([low, restarted], settings)],
  ["never opened under shut.", says.closures([low, shut]), says.closures([low, high()]), says.closures([lost])],
  ["any rule", says.closures([shut, shutToo]), says.closures([low, shut])],
  ["no results for lost", says.withoutResults([low, lost], taken), says.withoutResults([low, shut], taken)],
  ["has no value under low", says.missing([unchanged(low)], change), says.missing([unchanged(low, 0)], change)],
  ["never opened", says.missing([unchanged(shut)], change), says.missing([unchanged(low)], change)],
  ["high is better", says.verdict(low, high(), taken, true), says.verdict(low, high(), risk, true)],
  ["is better", says.verdict(low, high(), risk, true), says.verdict(low, near, taken, true)],
  ["Higher under high", says.verdict(low, high(), taken, false), says.verdict(low, high(), taken, true)],
  ["A tie", says.verdict(low, near, taken, true), says.verdict(low, twin, taken, true)],
  ["The same in every future", says.verdict(low, twin, taken, true), says.verdict(low, near, taken, true)],
  ["Cannot be tested", says.verdict(...lone, taken, true), says.verdict(low, near, taken, true)],
  ["No value", says.verdict(low, lost, taken, true), says.verdict(low, shut, taken, true)],
  ["has settled", order(low, high()), order(low, near), order(low, twin), order(...lone), order(low)],
  ["of those drawn", says.settled([low, high()], taken, three), order(low, high())],
  ["the same in every future", order(shut, shutToo), order(low, near)],
  ["More futures might change", order(low, near), order(shut, shutToo), order(low, high())],
  ["posterior draws", order(high({ independent: 3 }), cell("b", [21, 20, 19, 21, 18, 22])), order(low, near)],
  ["Too few futures", order(...lone), order(low, near)],
  ["nothing failed", says.noIncidents([low], settings), says.noIncidents([broken], settings)],
  [
    "No assessment was fitted",
    says.noIncidents([low], settings),
    says.noIncidents([low], { estimator: "survey_and_assessment" }),
  ],
  [
    "no assessment failed",
    says.noIncidents([low], { estimator: "assessment" }),
    says.noIncidents([restarted], { estimator: "assessment" }),
  ],
  ["Black is the history", years({}, { history: true }), years({})],
  [
    "rescales the stock to start at 50%",
    years({}, { history: true, start: { status: 0.5 } }),
    years({}, { history: true, start: { sigma: 0.2 } }),
  ],
  ["one year in 2", years({ year_step: 2 }), years({})],
  ["the first 3 of the 6 futures", years({ replicates: 3 }), years({})],
  ["falls to 1.00 thousand tonnes in 2031", target(18, 1, 18), target(18, 17, 16), target(10, 20, 10)],
  ["beaten", says.unbeaten(low, [low, high()], [taken, taken]) || "beaten", says.unbeaten(low, [low, near], [taken, taken]) || "beaten"],
  ["beaten", says.unbeaten(high(), [low, high()], [mmb, risk]) || "beaten", says.unbeaten(low, [low, high()], [taken, mmb]) || "beaten"],
];

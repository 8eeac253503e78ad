// The question, the stock today, and what casts doubt on the whole study.
import { named, say, season, strong, those, weight } from "board/phrases";
import { clip } from "names";
import { percent } from "units";
import { count } from "words";

const FEW_FUTURES = 20;

export function question({ data, settings, all, base, inForce, scenarios }) {
  const stock = `the crab stock “${clip(settings.stock.replaceAll("_", " "), 60)}” from ${data.first_year} to ${data.last_year}`;
  const asked =
    all.length === 1
      ? `What would ${inForce ? "the harvest rule in force" : "one harvest rule"} mean for ${stock}?`
      : inForce
        ? `How would ${count(all.length - 1, "other harvest rule")} compare with the rule in force, for ${stock}?`
        : `How would ${all.length} harvest rules compare, for ${stock}?`;
  const futures = `${all.length > 1 && settings.replicates > 1 ? "the same " : ""}${count(settings.replicates, "simulated future")}`;
  return those(
    strong(asked),
    `A harvest rule sets each year’s catch quota (TAC). ${all.length > 1 ? "Each" : "It"} was tried in ${futures}${scenarios.length > 1 ? `, under each of ${scenarios.length} scenarios of how the stock may behave` : ""}.`,
    all.length > 1 &&
      !inForce &&
      say`${settings.rule_in_force == null ? "The study names no rule in force" : "This run leaves out the rule in force"}, so the others are compared with its first rule, ${named(base)}.`,
  );
}

export const spawners = (data) =>
  data.spawners.replace(/^MMB/, "mature male biomass").replace(/^ESB/, "effective spawning biomass");

/** What the dial shows: the last mating, or failing that the next. Tier 5 has no status. */
export const statusToday = ({ today }) =>
  today.tier === 5 ? null : (today.last_mating_kt ?? today.next_mating_kt) / today.bmsy_kt;

export function stockToday({ data, settings }) {
  const { tier, last_mating_kt: last, next_mating_kt: next, bmsy_kt: bmsy, ofl_kt: ofl } = data.today;
  const target = `${weight(bmsy)} (${data.bmsy === "BMSY" ? "BMSY" : `${data.bmsy}, standing for BMSY`})`;
  const [status, line] = [last / bmsy, data.msst_share];
  const side = `${percent(status) === percent(line) ? "just " : ""}${status < line ? "below" : "above"}`;
  const elsewhere = settings.scenarios.filter((each) => each.start?.status != null || each.stock != null).length;
  return those(
    last != null && `At mating in ${season(data.first_year - 1)}, ${spawners(data)} was ${weight(last)}.`,
    tier === 5
      ? `Managers have no target for this stock (Tier 5), so it has no official status. The “target” and “overfished” here are the study’s own, from a stand-in of ${weight(bmsy)}.`
      : last == null
        ? `The target for ${spawners(data)} is ${target}, and the overfished line is ${percent(line)} of that.`
        : say`That is ${strong(`${percent(status)} of the target`)} of ${target}, and ${strong(`${side} the overfished line`)}.`,
    `The overfishing limit (OFL) for ${season(data.first_year)} is ${weight(ofl)}.`,
    tier !== 5 && `Taking all of it would leave ${percent(next / bmsy)} of the target at the next mating.`,
    elsewhere > 0 &&
      `${elsewhere < settings.scenarios.length ? `In ${count(elsewhere, "scenario")}, the` : "The"} futures start from another size or model of the stock than this.`,
  );
}

export function doubts({ data, settings, all, rules }) {
  const warnings = data.warnings.length + data.stock_warnings.length;
  return those(
    !data.real_history &&
      say`${strong("This stock’s history is simulated, not observed.")} Do not manage a real fishery by these results.`,
    data.real_history &&
      !data.real_rivals &&
      "Some scenarios rest on a stock whose history is simulated, not observed.",
    settings.replicates === 1
      ? "With one future, chance cannot be told from a real difference."
      : settings.replicates < FEW_FUTURES &&
          `With only ${settings.replicates} futures, chance weighs heavily on every figure.`,
    rules.length < all.length &&
      `Only ${rules.length} of the ${all.length} rules fit here: rule 1, and others from the least catch to the most. What follows speaks of these alone.`,
    data.revision_notice != null &&
      "An earlier version of the calculations made these results; the report says what has changed.",
    data.refit_checks?.warning === true && "A check of the simulated assessments raised a warning; the report has it.",
    warnings > 0 && `The study’s inputs drew ${count(warnings, "warning")}, which the report gives in full.`,
  );
}

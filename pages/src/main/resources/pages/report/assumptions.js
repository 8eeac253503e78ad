import { data, h, note, sentence, table } from "dom";
import { scenario } from "report/filters";
import { section } from "section";

function words(value) {
  if (Array.isArray(value)) return value.map(words).join("; ") || "none";
  if (value == null) return "none";
  if (typeof value !== "object") return String(value);
  return (
    Object.entries(value)
      .filter(([, each]) => words(each) !== "none")
      .map(([key, each]) => `${key}: ${words(each)}`)
      .join(", ") || "none"
  );
}

function render() {
  const { settings } = data;
  const { name, ...truth } = settings.scenarios.find((each) => each.name === scenario.chosen);
  const drawn = settings.parameter_uncertainty && truth.drawn_parameters !== false;
  const future = data.future_notes?.find((each) => each.scenarios.length === 0 || each.scenarios.includes(name));
  return [
    table(
      "The study",
      ["Setting", "Value"],
      [
        [
          "Stock",
          `${settings.stock}, with a ${data.real_history ? "real" : "simulated"} history from ${data.history_first_year}`,
        ],
        ...data.stock_notes.map((text) => ["How it was read", sentence(text)]),
        ["Legal size", data.legal_size],
        ...(future?.ended.length ? [["Fleets that fish no more", future.ended.join(", ")]] : []),
        ["Estimator", settings.estimator],
        ...(future?.series ?? []).map((text) => ["Each year adds", text]),
        ...(data.survey ? [["The survey", sentence(data.survey)]] : []),
        ...(data.mortality_notes ?? []).map((text) => ["Natural mortality", sentence(text)]),
        ...(data.refit_checks ? [["Check of the refits", data.refit_checks.text]] : []),
        ...(data.yardstick ? [["Yardstick of true BMSY and FMSY", data.yardstick]] : []),
        [
          "Replicates",
          `${settings.replicates} futures of ${settings.years} years, scored from ${data.first_scored_year}`,
        ],
        ["Scenario", name],
        ...Object.entries(truth).map(([key, value]) => [`Scenario’s ${key.replaceAll("_", " ")}`, words(value)]),
        ["Management", words(settings.management)],
        ...(data.management_notes ?? []).map((text) => ["Note", sentence(text)]),
        ["With no usable advice", settings.fallback],
        ["Scoring", words(settings.metrics)],
        ["Seed", data.seed],
        ["Version", `crab-mse ${data.version}`],
        ["Study’s hash", data.hash.slice(0, 16)],
      ],
    ),
    h("h3", {}, "Rules"),
    table(
      "The rules",
      ["Rule", "Type", "Parameters"],
      settings.rules.map(({ name, type, parameters, ...more }) => [name, type, words({ ...parameters, ...more })]),
    ),
    note(
      !truth.start?.sigma && !drawn && "Every future starts from the same stock. ",
      !["ricker", "beverton_holt"].includes(truth.recruitment?.type) &&
        !truth.recruitment?.driver?.high_phase &&
        "Recruitment does not depend on the spawners, so no rule is credited for protecting future recruits. ",
      "manifest.json holds the whole study.",
    ),
  ];
}

export const assumptions = () => section({ id: "assumptions", title: "Assumptions", render });

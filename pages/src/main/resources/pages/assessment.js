// The report of one assessment.
import { checks } from "assessment/checks";
import { ogives, selectivity, sizes } from "assessment/sizes";
import { stock, totals } from "assessment/totals";
import { data, h, note, table } from "dom";
import { contents, redraw, section } from "section";
import { convert, format, unitName, weights } from "units";

const SPAWNERS = { MMB: "Mature male biomass (MMB)", ESB: "Effective spawning biomass (ESB)" };

const HEADLINES = {
  ofl_kt: "Overfishing limit (OFL)",
  abc_kt: "Acceptable biological catch (ABC)",
  projected_mmb_kt: `${SPAWNERS[data.spawners_name] ?? data.spawners_name} at the coming mating, if the OFL is taken`,
  b35_kt: data.bmsy_name,
  mmb_over_bmsy: `That ${data.spawners_name} over ${data.bmsy_name}`,
  f35: data.bmsy_name.replace("B", "F"),
  objective: "Objective",
};

const spreads = [
  data.uncertainty.some((each) => each.figures[1] != null) && { title: "Standard error", column: 1 },
  data.posterior && { title: "Posterior SD", column: 2 },
].filter(Boolean);

const advice = section({
  id: "advice",
  title: "Advice",
  intro: `Under Tier ${data.tier}.`,
  render: () =>
    table(
      "Advice",
      ["Quantity", "Value", ...spreads.map((spread) => spread.title), "Unit"],
      Object.entries(HEADLINES).map(([name, title]) => {
        const { value, unit } = data.summary.find((each) => each.name === name);
        const known = data.uncertainty.find((each) => !each.parameter && each.name === name);
        const figures = [Number(value), ...spreads.map(({ column }) => known?.figures[column])];
        return [title, ...figures.map((each) => format(convert(each, unit), unit)), unitName(unit)];
      }),
    ),
});

const bounds = section({
  id: "bounds",
  title: "Parameters on bounds",
  intro:
    "These estimated parameters lie within 0.1% of their range from a bound, so the bound sets them rather than the data.",
  render: () =>
    data.on_bounds.length === 0
      ? note("There are none.")
      : table(
          "Parameters on bounds",
          ["Parameter", "Element", "Value", "Lower", "Upper"],
          data.on_bounds.map((each) => [
            each.name,
            String(each.element ?? ""),
            ...[each.value, each.lower, each.upper].map((value) => d3.format(".5~g")(value)),
          ]),
        ),
});

const sections = [
  advice,
  stock(),
  ...checks(),
  totals("surveys", "Surveys", true),
  totals("catches", "Catches", false),
  sizes(),
  ...ogives(),
  selectivity(),
  bounds,
];
document.body.append(
  h(
    "main",
    {},
    h("h1", {}, `${data.stock}: assessment of ${data.assessment_year}`),
    h(
      "p",
      { class: "lead" },
      data.fit
        ? "The model was fitted to the data shown here."
        : "The model was evaluated at given parameters, and not fitted.",
      ` Made by crab-mse ${data.version}.`,
    ),
    data.fit === "failed" &&
      h("p", { class: "warning" }, "The fit did not converge, so these figures are not estimates."),
    data.warnings.map((warning) => h("p", { class: "warning" }, warning)),
    !data.real_history &&
      h(
        "p",
        { class: "warning" },
        "This stock’s data are simulated from its own parameters, so a close fit proves nothing.",
      ),
    h("div", { class: "panel", change: redraw }, h("div", { class: "controls" }, weights)),
    contents(sections),
    sections,
  ),
);
redraw();

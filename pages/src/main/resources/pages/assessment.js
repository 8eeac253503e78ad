// The report of one assessment.
import { checks, parameterName } from "assessment/checks";
import { aboutTheFit } from "assessment/claims";
import { ogives, selectivity, sizes } from "assessment/sizes";
import { stock, totals } from "assessment/totals";
import { data, h, note, table, warning } from "dom";
import { csvDownload, describeDownloads } from "figure";
import { contents, panel, redraw, section } from "section";
import { statusSentences } from "status";
import { convert, figureOf, format, keptWeights, unitName } from "units";

const SPAWNERS = { MMB: "Mature male biomass (MMB)", ESB: "Effective spawning biomass (ESB)" };

const HEADLINES = {
  ofl_kt: "Overfishing limit (OFL)",
  abc_kt: "Acceptable biological catch (ABC)",
  projected_mmb_kt: `${SPAWNERS[data.spawners_name] ?? data.spawners_name} at the coming mating, if the OFL is taken`,
  b35_kt: `${data.bmsy_name}, the target biomass`,
  msst_kt: "The overfished line (MSST)",
  mmb_over_bmsy: `Stock status: the coming mating’s ${data.spawners_name} over ${data.bmsy_name}`,
  f35: `${data.bmsy_name.replace("B", "F")}, the reference fishing rate`,
  objective: "Objective (negative log likelihood, with penalties)",
};

const spreads = [
  data.uncertainty.some((each) => each.figures[1] != null) && { title: "Standard error", column: 1 },
  data.posterior && { title: "Posterior SD", column: 2 },
].filter(Boolean);

const figures = Object.fromEntries(data.summary.map(({ name, value }) => [name, Number(value)]));
const fit = aboutTheFit(data);

function advice() {
  const lines = Object.entries(HEADLINES).map(([name, title]) => {
    const known = data.uncertainty.find((each) => !each.parameter && each.name === name);
    const { unit } = data.summary.find((each) => each.name === name);
    return { name, title, unit, values: [figures[name], ...spreads.map(({ column }) => known?.figures[column])] };
  });
  const heads = ["Quantity", "Value", ...spreads.map((spread) => spread.title)];
  const last = data.spawners_name === "MMB" ? data.years.at(-1)[1] : null;
  return [
    data.fit !== "failed" &&
      h(
        "p",
        {},
        statusSentences({
          figures,
          tier: data.tier,
          year: data.assessment_year,
          spawners: data.spawners_name,
          last,
        }).join(" "),
      ),
    table(
      "Advice",
      heads,
      lines.map(({ name, title, unit, values }) => [
        [title, h("small", {}, unitName(unit))],
        ...values.map((value, i) => (name === "objective" ? format(value, unit, 3) : figureOf(value, unit, i ? 0 : 1))),
      ]),
    ),
    csvDownload(
      "advice",
      () => [
        [...heads, "Unit"],
        ...lines.map(({ title, unit, values }) => [
          title,
          ...values.map((each) => convert(each, unit)),
          unitName(unit),
        ]),
      ],
      `Advice under Tier ${data.tier}`,
    ),
  ];
}

const bounds = () =>
  data.on_bounds.length === 0
    ? note("No estimated parameter lies within 0.1% of its range from a bound.")
    : [
        h(
          "p",
          {},
          "These estimated parameters lie within 0.1% of their range from a bound, so the bound may set them rather than the data.",
        ),
        table(
          "Parameters on bounds",
          ["Parameter", "Value", "Lower", "Upper"],
          data.on_bounds.map((each) => [
            parameterName(each),
            ...[each.value, each.lower, each.upper].map((value) =>
              Number.isFinite(value) ? d3.format(".5~g")(value) : "–",
            ),
          ]),
        ),
      ];

const title = `${data.stock}: assessment of ${data.assessment_year}`;
describeDownloads(() => ({ about: { stock: data.stock, assessment: data.assessment_year }, notes: fit.warnings }));
const weights = keptWeights(figures.ofl_kt);

const sections = [
  section({ id: "advice", title: "Advice", intro: `Under Tier ${data.tier}.`, render: advice }),
  stock(),
  ...checks(),
  totals("surveys", "Surveys", true),
  totals("catches", "Catches", false),
  sizes(),
  ...ogives(),
  selectivity(),
  section({ id: "bounds", title: "Parameters on bounds", render: bounds }),
];
document.body.append(
  h(
    "main",
    {},
    h("h1", {}, title),
    h("p", { class: "lead" }, `${fit.lead} Made by crab-mse ${data.version}.`),
    [...fit.warnings, ...data.warnings].map((text) => warning(text)),
    panel(weights),
    contents(sections),
    sections,
  ),
);
redraw();

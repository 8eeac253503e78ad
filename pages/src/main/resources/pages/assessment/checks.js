// How far the fit can be trusted: its parameters' errors, jittered restarts and retrospective peels.
import { aboutTheBounds, aboutThePosterior } from "assessment/claims";
import { add, BLUE, INK, line, panels, ramp, rampLegend, single, span } from "chart";
import { count, data, h, table } from "dom";
import { csvDownload, figure } from "figure";
import { folded, section } from "section";
import { axisTitle, convert, format } from "units";

const summarised = (name) => Number(data.summary.find((each) => each.name === name).value);

const digits = (value) => (Number.isFinite(value) ? d3.format(".4~g")(value) : "–");

export const parameterName = ({ name, element }) => (element == null ? name : `${name}[${element}]`);

function spreads(parameters, width) {
  const points = parameters
    .filter(({ figures: [, se, sd] }) => se > 0 && sd > 0)
    .map((each) => ({ ...each, at: each.figures.slice(1, 3).map(Math.log10) }));
  const range = span(
    points.flatMap((each) => each.at),
    0.03,
  );
  const chart = single(Math.min(width, 560), 400, {
    xs: range,
    ys: range,
    xTitle: "Hessian standard error (log10)",
    yTitle: "Posterior SD (log10)",
  });
  line(
    chart,
    range.map((end) => [end, end]),
    INK,
    1,
  );
  for (const { name, element, at } of points)
    add(chart.g, "circle", { cx: chart.x(at[0]), cy: chart.y(at[1]), r: 3, fill: BLUE, opacity: 0.6 })
      .append("title")
      .text(`${name} ${element ?? ""}`);
  return figure({
    name: "posterior",
    title: "Each parameter’s posterior SD against its standard error",
    svg: chart.svg,
    caption: "One point a parameter. Above the line, the posterior is wider than the Hessian says.",
    rows: () => [
      ["parameter", "element", "hessian_se", "posterior_sd"],
      ...points.map((each) => [each.name, each.element, ...each.figures.slice(1, 3)]),
    ],
  });
}

function errors() {
  const bounded = new Set(data.on_bounds.map(parameterName));
  const parameters = data.uncertainty
    .filter((each) => each.parameter)
    .map((each) => ({ ...each, se: each.figures[1], bounded: bounded.has(parameterName(each)) }));
  const heads = ["Estimate", "Standard error", ...(data.posterior ? ["Posterior SD", "2.5%", "97.5%"] : [])];
  const remark = (each) => (each.bounded ? (each.se > 0 ? "beside a bound" : "held at a bound") : "");
  // A parameter that is held has draws that are all the same, but for rounding.
  const figures = (each) => heads.map((_, i) => (i === 2 && !(each.figures[i] > 1e-9) ? null : each.figures[i]));
  return section({
    id: "errors",
    title: "Uncertainty",
    intro: [
      "Standard errors come from the Hessian.",
      ...aboutTheBounds(parameters),
      aboutThePosterior(data.posterior),
    ].join(" "),
    render: (width) => [
      data.posterior?.method === "mcmc" && spreads(parameters, width),
      folded(
        count(parameters.length, "estimated parameter"),
        table(
          "Estimated parameters",
          ["Parameter", ...heads],
          parameters.map((each) => [
            [parameterName(each), each.bounded && h("small", { class: "caveat" }, remark(each))],
            ...figures(each).map(digits),
          ]),
        ),
      ),
      csvDownload(
        "parameters",
        () => [
          ["Parameter", ...heads, "Bound"],
          ...parameters.map((each) => [parameterName(each), ...figures(each), remark(each)]),
        ],
        "The estimated parameters",
      ),
    ],
  });
}

const restarts = () =>
  section({
    id: "jitter",
    title: "Jittered restarts",
    intro: `Of ${count(summarised("starts"), "start")}, ${summarised("starts_converged")} converged and ${summarised("starts_at_lowest")} reached the lowest objective.`,
    render: (width) => {
      const ofl = axisTitle({ title: "OFL", unit: "kt" });
      const rows = data.restarts.map(([number, excess, oflKt]) => [number, excess, convert(oflKt, "kt")]);
      const chart = single(width, 260, {
        xs: span([0, 1, ...rows.map((row) => row[1])], 0.03),
        ys: span(rows.flatMap((row) => [0.99 * row[2], 1.01 * row[2]])),
        xTitle: "Objective above the lowest",
        yTitle: ofl,
      });
      for (const [number, excess, value] of rows)
        add(chart.g, "circle", { cx: chart.x(excess), cy: chart.y(value), r: 4, fill: BLUE, opacity: 0.6 })
          .append("title")
          .text(`Start ${number}`);
      return figure({
        name: "jitter",
        title: "The OFL and the objective of each jittered restart",
        svg: chart.svg,
        caption: "One point for each start that converged. A point well to the right of 0 is another, worse minimum.",
        rows: () => [["restart", "objective above the lowest", ofl], ...rows],
      });
    },
  });

const PEELED = [
  { title: "MMB at mating", unit: "kt", column: 1, rho: "mohn_rho_mmb" },
  { title: "Recruitment", unit: "millions", column: 2, rho: "mohn_rho_recruits" },
];
const YEARS_BEFORE_PEELS = 15;

const retrospective = () =>
  section({
    id: "retrospective",
    title: "Retrospective",
    intro:
      "The model was fitted again without its last years. Mohn’s rho is the mean relative error of each peel’s last year: above 0, later data have revised the estimates down.",
    render: (width) => {
      const from = data.assessment_year - data.peels.length - YEARS_BEFORE_PEELS;
      const all = [...data.peels.filter((peel) => peel.rows.length > 0), { years: 0, rows: data.years }];
      const points = (peel, { column, unit }) =>
        peel.rows.filter((row) => row[0] >= from).map((row) => [row[0], convert(row[column], unit)]);
      const colour = ramp([0, data.peels.length]);
      const svg = panels(width, PEELED, {
        name: (quantity) => `${axisTitle(quantity)}: rho ${format(summarised(quantity.rho), "ratio", 3)}`,
        xTitle: "Year",
        years: true,
        least: 340,
        legend: rampLegend(colour, "Years peeled"),
        scales: (quantity) => {
          const shown = all.flatMap((peel) => points(peel, quantity));
          return { xs: span(shown.map((point) => point[0])), ys: span([0, ...shown.map((point) => point[1])]) };
        },
        draw: (panel, quantity) => {
          for (const peel of all) {
            line(panel, points(peel, quantity), colour(peel.years), peel.years === 0 ? 2.6 : 1.4);
            line(panel, points(peel, quantity).slice(-1), colour(peel.years), 7);
          }
        },
      });
      return figure({
        name: "retrospective",
        title: "Retrospective peels",
        svg,
        caption: "Each line ends in the last fished year of its peel. The thick one has all the data.",
        rows: () => [
          ["peel", "year", ...PEELED.map(axisTitle)],
          ...all.flatMap((peel) =>
            peel.rows.map((row) => [
              peel.years,
              row[0],
              ...PEELED.map(({ column, unit }) => convert(row[column], unit)),
            ]),
          ),
        ],
      });
    },
  });

/** The sections for the checks that were made. */
export const checks = () =>
  [data.fit === "converged" && errors(), data.restarts && restarts(), data.peels && retrospective()].filter(Boolean);

// What depends on size: the compositions, their residuals, maturity ogives and selectivity.
import { add, BLUE, INK, line, ORANGE, panels, ramp, rampLegend, single, span } from "chart";
import { choice, data, h, note } from "dom";
import { figure } from "figure";
import { toldApart } from "names";
import { section } from "section";

const SIZE = "Size (mm)";
const xs = span(data.sizes_mm, 0.03);
const sampled = toldApart(data.sizes.filter((series) => series.rows.length > 0));
const atSize = (values) => d3.zip(data.sizes_mm, values);

function means(width) {
  const mean = ({ rows }, which) =>
    data.sizes_mm.map(
      (_, bin) => d3.sum(rows, (row) => row.sample_size * row[which][bin]) / d3.sum(rows, (row) => row.sample_size),
    );
  const svg = panels(width, sampled, {
    name: (series) => series.label,
    xTitle: SIZE,
    yTitle: "Share of the sample",
    scales: (series) => ({ xs, ys: span([0, ...mean(series, "observed"), ...mean(series, "predicted")]) }),
    draw: (panel, series) => {
      const bar = (0.7 * panel.width) / data.sizes_mm.length;
      for (const [size, share] of atSize(mean(series, "observed"))) {
        add(panel.g, "rect", {
          x: panel.x(size) - bar / 2,
          y: panel.y(share),
          width: bar,
          height: panel.y(0) - panel.y(share),
          fill: "#b6bfc8",
        });
      }
      line(panel, atSize(mean(series, "predicted")), BLUE, 2);
    },
  });
  return figure({
    name: "sizes",
    title: "Mean size compositions, as shares of the sample",
    svg,
    caption: "Bars are observed and the line is the model, both averaged over the years by sample size.",
    rows: () => [
      ["series", "size_mm", "observed", "predicted"],
      ...sampled.flatMap((series) =>
        d3.zip(data.sizes_mm, mean(series, "observed"), mean(series, "predicted")).map((row) => [series.label, ...row]),
      ),
    ],
  });
}

function residuals(series, width) {
  // The likelihood adds 0.001 to every share, and so does this, or empty bins would swamp the rest.
  const cells = series.rows.flatMap((row) =>
    d3
      .zip(data.sizes_mm, row.observed, row.predicted)
      .map(([size, observed, predicted]) => [
        row.year,
        size,
        observed,
        predicted,
        (observed - predicted) / Math.sqrt((predicted + 0.001) / row.sample_size),
      ]),
  );
  const chart = single(width, 440, {
    xs: span(series.rows.flatMap((row) => [row.year - 1, row.year + 1])),
    ys: xs,
    xTitle: "Year",
    yTitle: SIZE,
    years: true,
  });
  for (const [year, size, , , residual] of cells.filter((cell) => Math.abs(cell[4]) > 0.05)) {
    add(chart.g, "circle", {
      cx: chart.x(year),
      cy: chart.y(size),
      r: Math.min(4, width / 200) * Math.sqrt(Math.min(9, Math.abs(residual))),
      fill: residual > 0 ? BLUE : "none",
      stroke: residual > 0 ? "none" : ORANGE,
      opacity: 0.75,
    });
  }
  return figure({
    name: "size-residuals",
    title: `Pearson residuals of ${series.label}`,
    svg: chart.svg,
    caption: `Pearson residuals of ${series.label}. Filled circles have more crab than predicted and open ones fewer; area shows how far, up to ${d3.max(cells, (cell) => Math.abs(cell[4])).toFixed(1)} standard deviations.`,
    rows: () => [["year", "size_mm", "observed", "predicted", "residual_sd"], ...cells],
  });
}

export function sizes() {
  const series = choice("sizes", "Residuals of", sampled, (each) => each.label);
  return section({
    id: "sizes",
    title: "Size compositions",
    controls: sampled.length > 0 ? [series] : [],
    render: (width) =>
      sampled.length > 0
        ? [residuals(series.chosen, width), h("h3", {}, "All series"), means(width)]
        : note("None is fitted."),
  });
}

function matureShares(width) {
  const years = data.ogives.flatMap(({ label, rows }) =>
    d3
      .groups(
        d3.sort(rows, ([year, size]) => 1000 * year + size),
        ([year]) => year,
      )
      .map(([year, bins]) => ({ name: data.ogives.length > 1 ? `${label} ${year}` : String(year), bins })),
  );
  const measured = span(
    years.flatMap((each) => each.bins.map(([, size]) => size)),
    0.05,
  );
  const svg = panels(width, years, {
    name: (each) => each.name,
    xTitle: SIZE,
    yTitle: "Share mature",
    scales: () => ({ xs: measured, ys: span([0, 1]) }),
    draw: (panel, { bins }) => {
      for (const [, size, , observed] of bins)
        add(panel.g, "circle", { cx: panel.x(size), cy: panel.y(observed), r: 2.2, fill: INK });
      line(
        panel,
        bins.map(([, size, , , predicted]) => [size, predicted]),
        BLUE,
        2,
      );
    },
  });
  return figure({
    name: "ogives",
    title: "The share mature at each size",
    svg,
    caption: `The share that is mature among new shell crab, in ${data.ogives.map((series) => series.label).join(" and ")}. Points are observed and the line is the model.`,
    rows: () => [
      ["series", "year", "size_mm", "sample_size", "observed", "predicted"],
      ...data.ogives.flatMap((series) => series.rows.map((row) => [series.label, ...row])),
    ],
  });
}

export const ogives = () =>
  data.ogives.length > 0 ? [section({ id: "ogives", title: "Maturity ogives", render: matureShares })] : [];

function curves(width) {
  const colour = ramp(span(data.selectivity.flatMap((gear) => gear.curves.map((curve) => curve.from))));
  const svg = panels(width, data.selectivity, {
    name: (gear) => gear.label,
    xTitle: SIZE,
    yTitle: "Share of crab at size",
    legend: rampLegend(colour, "First year of the curve", "d"),
    scales: (gear) => ({ xs, ys: span([0, 1, ...gear.curves.flatMap((curve) => curve.values)]) }),
    draw: (panel, gear) => {
      for (const curve of gear.curves)
        line(panel, atSize(curve.values), colour(curve.from)).append("title").text(`From ${curve.from}`);
    },
  });
  return figure({
    name: "selectivity",
    title: "Selectivity and retention, as shares of the crab at each size",
    svg,
    caption: "Capture and retention by each fleet. A survey’s curves include its catchability.",
    rows: () => [
      ["gear", "from_year", "size_mm", "value"],
      ...data.selectivity.flatMap((gear) =>
        gear.curves.flatMap((curve) => atSize(curve.values).map((point) => [gear.label, curve.from, ...point])),
      ),
    ],
  });
}

export const selectivity = () => section({ id: "selectivity", title: "Selectivity", render: curves });

// Axes, grids of panels and marks, on D3. Styles are attributes, so that a downloaded chart looks the same.
// Rules are told apart by name and never by colour alone; the colours are those of Okabe and Ito.
import { dealt } from "dom";
import { printing } from "print";
import { FONT, fitNames, LINE_HEIGHT, measure, wrap, write, writeName } from "text";

export const BLUE = "#0072b2";
export const ORANGE = "#d55e00";
export const GREY = "#6b7783";
export const SOFT = "#55626f";
export const INK = "#1c2733";

const COLOURS = [BLUE, ORANGE, "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
const DASHES = [null, "9 4", "2 4"];
const ROWS_ON_A_SHEET = 4;

/** For one of several lines in a chart. Neighbours differ in their dashes too, for print in grey. */
export const lineStyle = (index) => ({
  colour: COLOURS[index % COLOURS.length],
  dashes: DASHES[(index + Math.floor(index / COLOURS.length)) % DASHES.length],
});

/** Long numbers are written as 200k or 1.5M. */
const tickFormat = (scale) =>
  d3.max(scale.domain(), Math.abs) >= 1e5 ? (tick) => d3.format("~s")(tick).replace("G", "B") : d3.format(",~g");

export function add(parent, tag, attributes, text) {
  const node = parent.append(tag);
  for (const [name, value] of Object.entries(attributes)) node.attr(name, value);
  return text === undefined ? node : node.text(text);
}

function resize(svg, width, height) {
  svg.attr("width", width).attr("height", height).attr("viewBox", [0, 0, width, height]);
  svg.select("rect").attr("width", width).attr("height", height);
  return svg;
}

export function canvas(width, height) {
  const svg = d3.create("svg").attr("font-family", FONT).attr("font-size", 12).attr("fill", INK);
  add(svg, "rect", { fill: "#fff" });
  return resize(svg, width, height);
}

/** The range of the finite values, never empty, with a margin that does not cross zero. */
export function span(values, margin = 0) {
  const [low = 0, high = 1] = d3.extent(values.filter(Number.isFinite));
  const pad = high > low ? margin * (high - low) : 0.1 * Math.abs(high) || 1;
  return [low >= 0 ? Math.max(0, low - pad) : low - pad, high + pad];
}

export function xAxis(g, x, height, years) {
  const ticks = x
    .ticks(Math.max(2, Math.min(10, x.range()[1] / 58)))
    .filter((tick) => !years || Number.isInteger(tick));
  const axis = d3
    .axisBottom(x)
    .tickValues(ticks)
    .tickFormat(years ? d3.format("d") : tickFormat(x))
    .tickSizeOuter(0);
  add(g, "g", { transform: `translate(0,${height})`, color: SOFT })
    .call(axis)
    .attr("font-family", FONT)
    .attr("font-size", 12);
}

/** Draws the axes of a box at (left, top), and returns its group and scales. */
export function axes(svg, { left, top, width, height, xs, ys, years = false }) {
  const g = add(svg, "g", { transform: `translate(${left},${top})` });
  const x = d3.scaleLinear(xs, [0, width]);
  const tickCount = Math.max(2, height / 45);
  const y = d3.scaleLinear(ys, [height, 0]).nice(Math.max(5, tickCount));
  const grid = add(g, "g", { color: SOFT }).call(
    d3.axisLeft(y).ticks(tickCount).tickFormat(tickFormat(y)).tickSize(-width),
  );
  grid.attr("font-family", FONT).attr("font-size", 12).select(".domain").remove();
  grid.selectAll("line").attr("stroke", "#e4e8ec");
  xAxis(g, x, height, years);
  return { g, x, y, width, height };
}

const titleLines = (title, room) => (title ? wrap(title, room - 8, "13px") : []);

/** The room that a title takes beyond its first line. */
const overflow = (title, room) => LINE_HEIGHT * Math.max(0, titleLines(title, room).length - 1);

export function titles(svg, xTitle, yTitle, left = 0, right = 0) {
  const [width, height] = [+svg.attr("width"), +svg.attr("height")];
  const style = { "text-anchor": "middle", "font-size": 13 };
  const x = (width + (measure(xTitle, "13px") < width - left - right ? left - right : 0)) / 2;
  write(svg, titleLines(xTitle, width), { x, y: height - 6 - overflow(xTitle, width), ...style });
  const turned = `translate(13,${(height - 30) / 2}) rotate(-90)`;
  if (yTitle) write(svg, titleLines(yTitle, height - 30), { y: 0, transform: turned, ...style });
}

export function single(width, height, { xs, ys, xTitle, yTitle, years, right = 18, top = 12 }) {
  const svg = canvas(width, height);
  const left = 62 + overflow(yTitle, height - 30);
  titles(svg, xTitle, yTitle, left, right);
  const box = { left, top, width: width - left - right, height: height - top - 46 - overflow(xTitle, width) };
  return { svg, right, ...axes(svg, { ...box, xs, ys, years }) };
}

/**
 * One small chart for each item. `scales` gives an item's domains, and `draw` its marks. In print a tall grid is a list of
 * sheets, so that no page ends inside a panel.
 */
export function panels(width, items, options) {
  const columns = Math.max(1, Math.min(items.length, Math.floor(width / (options.least ?? 260))));
  const rows = d3.range(0, items.length, columns).map((first) => items.slice(first, first + columns));
  if (!printing || rows.length <= ROWS_ON_A_SHEET) return sheet(width, items, columns, items, options);
  return dealt(rows, ROWS_ON_A_SHEET).map((some) => sheet(width, some.flat(), columns, items, options));
}

function sheet(width, items, columns, all, { name, scales, xTitle, yTitle, years, draw, legend, legendHeight = 42 }) {
  const rows = Math.ceil(items.length / columns);
  const top = legend ? legendHeight : 0;
  const plot = all.length > columns ? 130 : Math.min(250, Math.max(170, width / columns));
  const left = 22 + overflow(yTitle, rows * (plot + 50));
  const across = (width - left) / columns;
  const svg = canvas(width, 1);
  const fitted = fitNames(svg, all.map(name), across - 24, 2, "bold 12px");
  const heading = 12 + LINE_HEIGHT * d3.max(fitted.values(), (lines) => lines.length);
  const down = heading + plot + 28;
  resize(svg, width, top + rows * down + 22 + overflow(xTitle, width));
  titles(svg, xTitle, yTitle, left);
  legend?.(add(svg, "g", { transform: `translate(${left + 18},2)` }));
  items.forEach((item, i) => {
    const corner = { left: left + 40 + (i % columns) * across, top: top + heading + Math.floor(i / columns) * down };
    const panel = axes(svg, { ...corner, width: across - 56, height: plot, ...scales(item), years });
    const lines = fitted.get(name(item));
    const x = d3.max(lines, (line) => measure(line, "bold 12px")) > across - 44 ? -22 : 0;
    writeName(panel.g, name(item), lines, { x, y: -7 - (LINE_HEIGHT * lines.length) / 2, "font-weight": "bold" });
    draw(panel, item);
  });
  return svg;
}

/** One row for each name, over a shared horizontal axis. */
export function rowsChart(width, names, xs, xTitle, top = 6) {
  const left = 12 + Math.min(0.38 * width, 1 + d3.max(names, (name) => measure(name)));
  const svg = canvas(width, 1);
  const fitted = fitNames(svg, names, left - 12, 2);
  const height = Math.max(60, (12 + LINE_HEIGHT * d3.max(fitted.values(), (lines) => lines.length)) * names.length);
  resize(svg, width, top + height + 46 + overflow(xTitle, width));
  const g = add(svg, "g", { transform: `translate(${left},${top})` });
  const x = d3.scaleLinear(xs, [0, width - left - 20]);
  const y = (row) => ((row + 0.5) * height) / names.length;
  names.forEach((name, row) => {
    add(g, "line", { x2: x.range()[1], y1: y(row), y2: y(row), stroke: "#eef1f4" });
    writeName(g, name, fitted.get(name), { x: -8, y: y(row), "text-anchor": "end" });
  });
  xAxis(g, x, height, false);
  titles(svg, xTitle, null, left);
  return { svg, g, x, y, height };
}

/** Points are [x, y]; one with no y breaks the line. A round cap lets a lone point show. */
export function line({ g, x, y }, points, stroke, thickness = 1.6) {
  const path = d3
    .line(
      (point) => x(point[0]),
      (point) => y(point[1]),
    )
    .defined((point) => Number.isFinite(point[1]));
  return add(g, "path", {
    d: path(points),
    fill: "none",
    stroke,
    "stroke-width": thickness,
    "stroke-linecap": "round",
    "stroke-linejoin": "round",
  });
}

/** Rows are [x, low, high]. */
export function band({ g, x, y }, rows, fill, opacity = 0.2) {
  const area = d3
    .area(
      (row) => x(row[0]),
      (row) => y(row[1]),
      (row) => y(row[2]),
    )
    .defined((row) => Number.isFinite(row[1]) && Number.isFinite(row[2]));
  return add(g, "path", { d: area(rows), fill, opacity });
}

/** Text that stays legible over lines. */
export const tag = (g, x, y, text, attributes = {}) =>
  add(g, "text", { x, y, stroke: "#fff", "stroke-width": 3, "paint-order": "stroke", ...attributes }, text);

export function dashed(g, x1, y1, x2, y2) {
  add(g, "line", { x1, y1, x2, y2, stroke: INK, "stroke-dasharray": "4 3" });
}

export const ramp = (domain) => d3.scaleSequential(domain, (t) => d3.interpolateViridis(0.9 * t)).clamp(true);

export const rampLegend =
  (colour, title, format = "~g") =>
  (g) => {
    const x = d3.scaleLinear(colour.domain(), [0, 200]);
    add(g, "text", { y: 10 }, title);
    for (const at of d3.range(0, 200, 5))
      add(g, "rect", { x: at, y: 15, width: 5.5, height: 8, fill: colour(x.invert(at)) });
    for (const tick of x.ticks(4))
      add(g, "text", { x: x(tick), y: 36, "text-anchor": "middle", fill: SOFT }, d3.format(format)(tick));
  };

// A chart with its caption, and downloads that say what they show when they are away from the page.
import { canvas, SOFT } from "chart";
import { button, h } from "dom";
import { inFull } from "names";
import { LINE_HEIGHT, wrap, write } from "text";

/** Excel reads a CSV file as UTF-8 only if it begins with this. */
const BYTE_ORDER_MARK = "\ufeff";
const NARROWEST_PICTURE = 480;

let source = () => ({});

/**
 * Sets what every download of the page says of itself. `describe` returns `about`, an object such as { scenario: "base" },
 * and perhaps `notes`, sentences to go under a picture, and `caveat`, a function of a rule's name.
 */
export function describeDownloads(describe) {
  source = describe;
}

export function save(name, blob) {
  const href = URL.createObjectURL(blob);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/** As in the result files, an apostrophe stops a spreadsheet from running text as a formula. */
function csvCell(value) {
  if (typeof value !== "string") return Number.isFinite(value) ? value : "";
  const text = /^(\s*[=+\-@]|[\t\r])/.test(value) ? `'${value}` : value;
  return /[,;"\n\r\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function csv([header, ...rows], title) {
  const { about, caveat } = source();
  const caveatOf = (column) => caveat && header.includes(column) && ((row) => caveat(row[header.indexOf(column)]));
  const added = [
    ...Object.entries({ shows: title, ...about }).map(([name, value]) => [name, value != null && (() => value)]),
    ["caveat", caveatOf("rule")],
    ["minus_rule_caveat", caveatOf("minus_rule")],
  ].filter(([name, value]) => value && !header.includes(name));
  const lines = [
    [...header, ...added.map(([name]) => name)],
    ...rows.map((row) => [...header.map((_, i) => row[i]), ...added.map(([, value]) => value(row))]),
  ];
  return BYTE_ORDER_MARK + lines.map((line) => `${line.map(csvCell).join(",")}\n`).join("");
}

const download = (name, kind, click) => button(kind, click, { "aria-label": `Download ${name} as ${kind}` });

/** `rows` gives the header and then the data. */
export const csvButton = (name, rows, title) =>
  download(name, "CSV", () => save(`${name}.csv`, new Blob([csv(rows(), title)], { type: "text/csv;charset=utf-8" })));

export const csvDownload = (name, rows, title) => h("span", { class: "downloads" }, csvButton(name, rows, title));

/** The chart between its title and its caption, as the text of an SVG file. */
function picture(chart, title, caption) {
  const { about = {}, notes = [] } = source();
  const width = Math.max(NARROWEST_PICTURE, +chart.getAttribute("width"));
  const lines = (texts, font) => texts.filter(Boolean).flatMap((text) => wrap(text, width - 24, font));
  const heading = lines([title], "bold 16px");
  const origin = lines(
    Object.entries(about).map(([name, value]) => value != null && `${name[0].toUpperCase()}${name.slice(1)}: ${value}`),
  );
  const foot = lines([caption, ...notes]);
  const top = 16 + 20 * heading.length + LINE_HEIGHT * origin.length;
  const bottom = top + +chart.getAttribute("height");
  const svg = canvas(width, bottom + LINE_HEIGHT * foot.length + 18);
  svg.insert("title", ":first-child").text(title ?? caption);
  write(svg, heading, { x: 12, y: 24, "font-size": 16, "font-weight": "bold" }, 20);
  write(svg, origin, { x: 12, y: 22 + 20 * heading.length, fill: SOFT });
  svg.append(() => chart.cloneNode(true)).attr("y", top);
  write(svg, foot, { x: 12, y: bottom + 18, fill: SOFT });
  return new XMLSerializer().serializeToString(svg.node());
}

async function savePng(name, text) {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(text)}`;
  await image.decode();
  const sheet = h("canvas", { width: 2 * image.width, height: 2 * image.height });
  sheet.getContext("2d").drawImage(image, 0, 0, sheet.width, sheet.height);
  sheet.toBlob((blob) => save(`${name}.png`, blob));
}

/** `svg` is a chart, or in print the sheets of one. The `title` is for downloads, which have no section above them. */
export function figure({ name, title, svg, caption, rows }) {
  const charts = [svg].flat().map((each) =>
    each
      .attr("role", "img")
      .attr("aria-label", title ?? caption)
      .node(),
  );
  const shortened = new Map(charts.flatMap((chart) => chart.shortened ?? []));
  const words = [caption, inFull([...shortened])].filter(Boolean).join(" ").trim();
  const text = () => picture(charts[0], title, words);
  return h(
    "div",
    {},
    charts.slice(0, -1).map((chart) => h("figure", {}, chart)),
    h(
      "figure",
      {},
      charts.at(-1),
      h(
        "figcaption",
        {},
        h("span", {}, words),
        h(
          "span",
          { class: "downloads" },
          download(name, "SVG", () => save(`${name}.svg`, new Blob([text()], { type: "image/svg+xml" }))),
          download(name, "PNG", () => savePng(name, text())),
          csvButton(name, rows, title),
        ),
      ),
    ),
  );
}

// Names beside points, each in the nearest place that is still free, and names at the ends of lines.
import { add, GREY, INK } from "chart";
import { fitNames, LINE_HEIGHT, measure, writeName } from "text";

const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

function places(point, length, depth) {
  return [10, 20, 34, 50, 70, 95, 125, 160].flatMap((distance) =>
    [-45, 135, -75, 105, -20, 160, 30, 210, 0, 180, 75, 255, -135, 50].map((degrees) => {
      const [across, down] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
      const [x, y] = [point.x + distance * across, point.y + distance * down];
      const left = across > 0 ? x : x - length;
      const top = y - (depth / 2) * (1 - 0.8 * down);
      return { x, y, distance, left, right: left + length, top, bottom: top + depth };
    }),
  );
}

/** Points have a name, and x and y in pixels. No name covers a box of `taken`. */
export function nameThePoints({ svg, g, width, height }, points, taken = []) {
  taken.push(...points.map(({ x, y }) => ({ left: x - 6, right: x + 6, top: y - 6, bottom: y + 6 })));
  const names = points.map((point) => point.name);
  const fitted = fitNames(svg, names, Math.min(200, width / 2.3), width * height > 25000 * points.length ? 2 : 1);
  for (const point of points) {
    const lines = fitted.get(point.name);
    // In a crowd a name beside one point is beside others too, so it stands off on a line.
    const crowded = points.some((other) => other !== point && Math.hypot(other.x - point.x, other.y - point.y) < 22);
    const inside = places(point, d3.max(lines, (line) => measure(line)) + 3, LINE_HEIGHT * lines.length)
      .filter((box) => !crowded || box.distance > 30)
      .filter((box) => box.left >= 0 && box.right <= width + 16 && box.top >= -10 && box.bottom <= height);
    const place = d3.least(inside, (box) => taken.filter((other) => overlap(box, other)).length);
    if (!place) continue;
    taken.push(place);
    if (place.distance > 10)
      add(g, "line", { x1: point.x, y1: point.y, x2: place.x, y2: place.y, stroke: GREY, "stroke-width": 0.7 });
    writeName(g, point.name, lines, {
      x: place.left + 1,
      y: (place.top + place.bottom) / 2,
      stroke: "#fff",
      "stroke-width": 3,
      "stroke-opacity": 0.8,
      "paint-order": "stroke",
    });
  }
}

/** The right margin that a chart of this width needs for `nameTheLines`. */
export const marginFor = (names, width) => 24 + Math.min(width / 4, 220, 1 + d3.max(names, (name) => measure(name)));

/** Each line has a name and a colour, and ends at y pixels on the chart's right edge. */
export function nameTheLines({ svg, g, width, height, right }, ends) {
  const names = ends.map((end) => end.name);
  const fitted = fitNames(svg, names, right - 24, Math.max(1, Math.min(3, Math.floor(height / 16 / ends.length))));
  const depth = ({ name }) => LINE_HEIGHT * fitted.get(name).length + 2;
  let [above, below] = [-8, d3.sum(ends, depth)];
  for (const end of d3.sort(ends, (each) => each.y)) {
    const top = Math.min(Math.max(end.y - depth(end) / 2, above), height + 8 - below);
    [above, below] = [top + depth(end), below - depth(end)];
    const y = top + depth(end) / 2;
    add(g, "line", { x1: width + 1, y1: end.y, x2: width + 17, y2: y, stroke: end.colour });
    writeName(g, end.name, fitted.get(end.name), { x: width + 20, y, fill: INK });
  }
}

// Fits the summary on two pages, by laying it out as on paper and adding detail for as long as there is room.

/** In pixels: Letter, the shorter paper, less the margins of board.css and a line to spare. */
const PAGE_HEIGHT = 940;

/** How many of each thing are shown at the least, and the sizes of names, sentences and pictures. */
const LEAST = {
  rules: 4,
  letters: 24,
  named: 0,
  caveats: 0,
  warnings: 0,
  reversals: 1,
  scenarios: 0,
  variants: 1,
  assumption: 260,
  panels: 3,
  kinds: false,
  spacious: false,
  picture: 150,
  panel: 90,
};

/** The most wanted come first. */
const NEEDED = [
  ["rules", 8],
  ["panels", 5],
  ["rules", 12],
  ["rules", 15],
  ["rules", 16],
  ["scenarios", 3],
  ["letters", 48],
  ["assumption", 600],
  ["variants", 2],
  ["rules", 20],
  ["named", 2],
];

/** None of these may push the trade-off picture from the first page. */
const WANTED = [
  ["warnings", 1],
  ["caveats", 2],
  ["named", 4],
  ["spacious", true],
  ["picture", 170],
  ["reversals", 2],
  ["variants", 3],
  ["scenarios", 5],
  ["panel", 115],
  ["picture", 190],
  ["picture", 210],
  ["letters", 90],
  ["warnings", 3],
  ["panels", 10],
  ["reversals", 4],
  ["scenarios", 8],
  ["panels", 15],
  ["panel", 145],
  ["kinds", true],
  ["caveats", 6],
  ["variants", 4],
  ["assumption", 2000],
  ["picture", 250],
  ["panel", 190],
  ["scenarios", 16],
  ["warnings", 10],
  ["rules", 25],
];

/** `blocks` makes the summary's parts for a given room, with the pictures for a `phone` only in the last. A page never breaks inside one. */
export function fit(paper, blocks) {
  function lay(room) {
    const parts = blocks(room);
    paper.className = room.spacious ? "" : "dense";
    paper.replaceChildren(...parts);
    const boxes = parts.map((part) => part.getBoundingClientRect());
    const turn = boxes.findIndex((box) => box.bottom - boxes[0].top > PAGE_HEIGHT);
    parts[turn]?.classList.add("turn");
    return {
      fits: turn < 0 || boxes.at(-1).bottom - boxes[turn].top <= PAGE_HEIGHT,
      pictureFirst: turn < 0 || parts.findIndex((part) => part.id === "trade-off") < turn,
    };
  }
  /** Takes each step that is allowed, in order. Laying out is slow, so they are tried together first. */
  function grow(room, all, allowed, full = new Set()) {
    const steps = all.filter(([thing]) => !full.has(thing));
    const larger = { ...room, ...Object.fromEntries(steps) };
    if (steps.length === 0 || allowed(lay(larger))) return larger;
    if (steps.length === 1) {
      full.add(steps[0][0]);
      return room;
    }
    const batch = Math.floor(steps.length / 2);
    return grow(grow(room, steps.slice(0, batch), allowed, full), steps.slice(batch), allowed, full);
  }
  const needed = grow(LEAST, NEEDED, (layout) => layout.fits);
  const { pictureFirst } = lay(needed);
  const room = grow(needed, WANTED, (layout) => layout.fits && (layout.pictureFirst || !pictureFirst));
  lay({ ...room, phone: true });
  paper.classList.add("on-screen");
}

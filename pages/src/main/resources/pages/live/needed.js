// Finds the studies and stocks among some chosen files, and the few files that each of them reads. A real run's folder
// also holds programs and large outputs, which stay where they are. `files` is a Map from a path to its File.

const GMACS_OUTPUT = /^gmacsall.*\.out$/i;
const GMACS_INPUT = /^(?!gmacs|gradient|admodel).*\.(dat|ctl|prj)$/i;
const TCSAM02_CONFIGURATION = [/config/i, /^(.*[._])?mci([._].*)?\.inp$/i];
const TCSAM02_ESTIMATES = [/^tcsam02\.pin$/i, /\.pin$/i, /\.par$/i];
const YAML = /\.ya?ml$/i;
const STOCK_KEY = /^(gmacs|size_edges_mm|fleets|assessment_year|first_year)\s*:/m;
const FILE_KEY = /\b(?:stock|file|gmacs)\s*:[ \t]*(?:"([^"]*)"|'([^']*)'|([^,}\n]+))/g;
const MOST_BYTES_SEARCHED = 2 << 20;

export const folderOf = (path) => path.slice(0, path.lastIndexOf("/") + 1);
const nameOf = (path) => path.slice(folderOf(path).length);

/** As the command reads a file: in UTF-8, in UTF-16 with its mark, or else as Windows saves it. */
export async function textOf(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.slice(0, 2).join()];
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

const searchable = async (file) =>
  file.size > MOST_BYTES_SEARCHED ? "" : (await textOf(file)).replace(/(^|\s)#.*/gm, "$1");

/** The files and folders that a study, or a stock's YAML file, names. */
export const namedIn = (yaml) => [...yaml.matchAll(FILE_KEY)].map((found) => (found[1] ?? found[2] ?? found[3]).trim());

/** The files that a run's folder is read from first; none if it is no run's. */
function beginnings(files, folder) {
  const here = [...files.keys()].filter((path) => folderOf(path) === folder && !/(~|\.bak)$/.test(path));
  const matching = (pattern) => here.filter((path) => pattern.test(nameOf(path)));
  const firstOf = (patterns) => patterns.map(matching).find((paths) => paths.length > 0) ?? [];
  const [index, output] = [matching(/^gmacs\.dat$/i), firstOf([/^gmacsall\.out$/i, GMACS_OUTPUT])];
  const inputsAlone = matching(/\.ctl$/i).length > 0 && matching(/\.(dat|prj)$/i).length > 0;
  if (index.length > 0) return [...index, ...output];
  if (output.length > 0 || inputsAlone) return [...matching(GMACS_INPUT), ...output];
  const configuration = firstOf(TCSAM02_CONFIGURATION).filter((path) => !YAML.test(path));
  return configuration.length > 0 ? [...configuration, ...firstOf(TCSAM02_ESTIMATES)] : [];
}

function resolved(folder, written) {
  const parts = folder.split("/").slice(0, -1);
  for (const part of written.split(/[/\\]/)) {
    if (part === "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return parts.join("/");
}

/** These paths, and whatever their files name in turn. GMACS's names match in any case, and may have lost their folder. */
async function withNamed(files, paths) {
  const key = (path) => path.normalize().toLowerCase();
  const byKey = d3.group(files.keys(), key);
  const needed = new Set(paths);
  for (const path of needed) {
    if (/\.(out|pin|par|csv)$/i.test(path)) continue;
    const [folder, text] = [folderOf(path), await searchable(files.get(path))];
    for (const name of new Set(YAML.test(path) ? namedIn(text) : text.match(/\S*[a-z]\S*/gi))) {
      const target = resolved(folder, name);
      const found = byKey.get(key(target)) ?? byKey.get(key(folder + nameOf(target)));
      for (const each of found ?? (YAML.test(path) ? beginnings(files, target && `${target}/`) : [])) needed.add(each);
    }
  }
  return [...needed];
}

/**
 * Each has a `kind` ("study" or "stock"), a `path` (a folder's ends in a slash, or is empty), and `needs`, which gives the
 * paths of its files. `loose` says that the files were chosen one by one, so that a YAML file is surely meant.
 */
export async function candidates(files, loose) {
  const found = [];
  for (const [path, file] of files) {
    if (!YAML.test(path) && !(files.size === 1 && /\.json$/i.test(path))) continue;
    const text = await searchable(file);
    const hasRules = /^rules\s*:/m.test(text);
    const kind = STOCK_KEY.test(text) && !hasRules ? "stock" : (hasRules || loose) && "study";
    if (kind) found.push({ kind, path, needs: () => withNamed(files, [path]) });
  }
  for (const folder of new Set([...files.keys()].map(folderOf))) {
    const first = beginnings(files, folder);
    if (first.length > 0) found.push({ kind: "stock", path: folder, needs: () => withNamed(files, first) });
  }
  // What a study or a stock file reads is no choice of its own.
  const read = new Set();
  for (const each of found.filter(({ path }) => YAML.test(path)))
    for (const path of await each.needs()) if (path !== each.path) read.add(path);
  const isRead = ({ path }) => read.has(files.has(path) ? path : beginnings(files, path)[0]);
  return d3.sort(
    found.filter((each) => !isRead(each)),
    ({ path }) => path.split("/").length,
    ({ path }) => path,
  );
}

// Shows one run's state: its counts, the strings, and its tables, logs, bit vectors and graph.

const classes = flags => Object.keys(flags).filter(name => flags[name]).join(" ");
const range = length => [...Array(length).keys()];
const view = (kind, heading, content) =>
  make("div", {class: kind}, ...(heading ? [make("h3", {}, heading)] : []), make("div", {class: "scroll"}, content));
const rowOf = (tag, heading, cells, marks = () => "") => make("tr", {}, make("th", {}, heading),
  ...cells.map((cell, i) => make(tag, {class: marks(i)}, cell)));

// Scrolls `box` only if it must, and nothing around it.
function reveal(box, element) {
  if (!element) return;
  const [outer, inner] = [box.getBoundingClientRect(), element.getBoundingClientRect()];
  if (inner.left < outer.left || inner.right > outer.right) box.scrollLeft += inner.left - outer.left - outer.width / 2;
  if (inner.top < outer.top || inner.bottom > outer.bottom) box.scrollTop += inner.bottom - outer.bottom + inner.height / 2;
}

// The rows follow the pattern and the columns the text; 0 is the empty prefix.
function drawMatrix(events) {
  const cells = events.filter(({kind}) => kind === "cell");
  if (cells.length === 0) return undefined;
  const most = (key, least) => cells.reduce((sofar, cell) => Math.max(sofar, cell[key]), least);
  const head = (string, length) => make("th", {class: "symbol"},
    length === 0 ? "ε" : length > string.length ? "" : symbol(string[length - 1]));
  const [rows, columns] = [range(most("row", data.patterns[0].length) + 1), range(most("column", data.text.length) + 1)];
  const heads = [rows.map(i => head(data.patterns[0], i)), columns.map(j => head(data.text, j))];
  const boxes = rows.map(() => columns.map(() => make("td")));
  const place = at => make("th", {class: "place"}, at);
  const width = Math.max(1.8, .65 * String(most("value", 0)).length + .8);
  const share = events.some(({kind}) => kind === "line") ? .62 : 1;  // leaves room for the logs
  const table = make("table", {style: `--wide: ${width * (columns.length + 2) / share}; --high: ${rows.length + 2}`},
    make("tr", {}, make("th", {colspan: 2, rowspan: 2}), ...columns.map(place)), make("tr", {}, ...heads[1]),
    ...rows.map(i => make("tr", {}, place(i), heads[0][i], ...boxes[i])));
  for (const head of heads[1]) head.style.minWidth = `${width}em`;
  return {element: view("matrix", "", table), show({cells, path, origin, now: {cell}}) {
    const next = origin.way < 0 ? 1 : 0;  // filled backwards, a cell takes the symbols after it
    heads[0].forEach((head, i) => head.classList.toggle("now", i === cell?.row + next));
    heads[1].forEach((head, j) => head.classList.toggle("now", j === cell?.column + next));
    boxes.forEach((row, i) => row.forEach((box, j) => {
      const key = `${i},${j}`, value = String(cells.get(key) ?? "");
      const kind = i === cell?.row && j === cell?.column ? "now" :
        cell?.sources.has(key) ? `source ${cell.sources.get(key)}${next ? " backwards" : ""}` : path.has(key) ? "path" : "";
      if (box.textContent !== value) box.textContent = value;
      if (box.className !== kind) box.className = kind;
    }));
  }};
}

// A table that is as long as one of the strings gets its symbols as a heading.
function drawTable(name, {values, phase}, {entries, other}) {
  const owner = range(data.patterns.length).find(id => name.endsWith(` of ${nameOf(id)}`));
  const prepared = data.notation || phase !== "prepare" ? [] : data.patterns[owner ?? (data.form === "one" ? 0 : -1)] ?? [];
  const pattern = data.form === "string" ? data.text : prepared;
  const extra = other?.name === name ? [other] : [];
  const marks = at => at >= values.length || entries.some(entry => entry.name === name && entry.at === at) ? "now" : "";
  const symbols = values.map((_, j) => j < pattern.length ? symbol(pattern[j]) : "");
  return view("table", name, make("table", {}, rowOf("th", "", range(values.length)),
    ...([0, 1].includes(values.length - pattern.length) && pattern.length ?
      [rowOf("th", "", [...symbols, ...extra.map(({code}) => symbol(code))], marks)] : []),
    rowOf("td", "", [...values.map(value => valueOf(name, value)), ...extra.map(({value}) => value)], marks)));
}

function drawLog(name, {lines}, now) {
  const MOST_LINES = 300;
  const focus = lines.findLastIndex(line => now.lines.includes(line));
  const first = Math.max(0, Math.min(lines.length, focus < 0 ? Infinity : focus + 10) - MOST_LINES);
  return view("log", name, make("table", {}, make("tr", {}, ...lines[0].map(([key]) => make("th", {}, key))),
    ...lines.slice(first, first + MOST_LINES).map(line => make("tr", {class: now.lines.includes(line) ? "now" : ""},
      ...line.map(([key, value]) => make("td", {}, valueOf(key, value)))))));
}

// A vector that has just changed stands below what it was. The mask of the symbol read is marked.
function drawVectors({vectors, now, read, phase}) {
  const length = Math.max(...[...vectors.values()].map(({bits}) => bits.length));
  const byPattern = !data.notation && length === data.patterns[0].length;
  const rows = [...vectors].flatMap(([name, {bits, before, code}]) => {
    const row = (heading, bits) => rowOf("td", heading, [...bits], i => bits[i] === "1" ? "on" : "");
    const changed = now.vectors.includes(name), current = row(name, bits);
    if (phase === "search" && (changed || (now.vectors.length && code === read?.code))) current.firstChild.className = "now";
    return code === undefined && vectors.size < 12 ? [row(`${name} before`, before ?? " ".repeat(bits.length)), current] : [current];
  });
  return view("vectors", "", make("table", {},
    rowOf("th", "bit", byPattern ? data.patterns[0].map(symbol) : range(length)), ...rows));
}

class Panel {
  constructor(run) {
    this.run = run;
    this.phases = run.phases.map(framesOf);
    const events = this.phases.flat(2);
    this.used = new Set(events.filter(({kind}) => kind === "uses").map(({name}) => name));
    this.moves = events.filter(({kind}) => kind === "move");
    this.graph = graphOf(this.phases);
    this.drawing = this.graph && drawGraph(this.graph);
    const types = new Set(this.graph?.edges.map(({type}) => type));
    this.graphView = this.graph && view("graph", "double ring: accepts" + (types.has(1) ? "; dashed: failure link" : "") +
      (types.has(2) ? "; dotted: output link" : ""), this.drawing.element);
    this.matrix = drawMatrix(events);
    this.hasStage = !this.matrix || Boolean(this.graph) || this.moves.length > 0 || data.form !== "pair";
    for (const part of ["counts", "stage", "views", "answer"]) this[part] = make("div", {class: part});
    this.say = make("p", {class: "say", "aria-live": "polite"});
    const name = run.name.replace(/^[^/]*\/(?=.* )/, "");  // a phrase reads better without its problem
    this.element = make("section", {}, make("h2", {title: run.idea}, name, make("small", {}, run.idea)),
                        this.counts, this.stage, this.say, this.views, this.answer);
  }

  // The marks that this run can show: their classes, and what they mean.
  legend() {
    const events = this.phases.flat(2);
    const has = kind => events.some(event => event.kind === kind);
    const from = bit => events.some(event => event.kind === "cell" && event.from & bit);
    const tests = !this.matrix && events.some(event => event.placed);
    const back = word => events.some(event => event.kind === "origin" && event.way < 0) ? " or " + word : "";
    return [["read", "this step", true], ["same", "equal", tests], ["other", "different", tests],
      ["seen", "read before", this.hasStage && has("read")], ["frame", "window", has("move")],
      ["hit", "match", this.hasStage && has("found")], ["on", "bit 1", has("bits")],
      ["source diagonal", "from the diagonal", from(4)], ["source above", "from above" + back("below"), from(1)],
      ["source left", "from the left" + back("right"), from(2)], ["path", "optimal path", has("path")]];
  }

  // The state after `step` frames of this phase, or all that it has.
  show(phase, step) {
    const frames = [...this.phases.slice(0, phase).flat(), ...this.phases[phase].slice(0, step + 1)];
    const state = new State(this.graph);
    for (const frame of frames.length ? frames : [this.phases.find(all => all.length)[0]]) state.play(frame);
    const waits = this.phases[phase].length === 0;
    this.say.textContent = waits ? `It has nothing to ${phaseName(this.run.phases[phase].name)}.` : state.says.join(" ");
    this.showCounts(state);
    this.showStrings(state);
    this.showViews(state);
    this.showAnswer(state);
  }

  showCounts({phase, counts}) {
    const at = this.run.phases.findIndex(({name}) => name === phase);
    const totals = this.run.phases[at].counts;
    const earlier = this.run.phases.slice(0, at).filter(({counts}) => counts.some(Boolean)).map(({name, counts}) =>
      `${name}: ` + COUNTS.flatMap((count, i) => counts[i] ? [`${counts[i]} ${plural(counts[i], count)}`] : []).join(", "));
    this.counts.replaceChildren(make("span", {}, phaseName(phase) + ":"),
      ...COUNTS.flatMap((name, i) => totals[i] || (name === this.run.work && !totals.some(Boolean)) ?
        [make("span", {"data-count": name}, make("b", {}, counts[i]), " " + plural(counts[i], name))] : []),
      make("small", {}, earlier.join("; ")));
  }

  showStrings({phase, stands, tested, seen, now, found}) {
    this.stage.hidden = !this.hasStage;
    const upper = stands?.upper ?? (phase === "prepare" && data.form === "one" && !data.notation ? 0 : TEXT);
    const lower = stands?.lower;
    if (this.strings !== `${upper} ${lower}`) {
      this.strings = `${upper} ${lower}`;
      const row = (kind, cells) => make("div", {class: "row " + kind},
        ...cells.map(cell => make("span", {"data-long": cell.length > 2}, cell)));
      this.rows = [row("upper", stringOf(upper).map(symbol)), row("lower", lower === undefined ? [""] : stringOf(lower).map(symbol))];
      this.rows[1].style.visibility = lower === undefined ? "hidden" : "";
      this.rows[1].hidden = this.moves.every(move => move.lower === undefined);
      this.frame = make("div", {class: "window"});
      this.stage.replaceChildren(row("places", range(stringOf(upper).length).map(String)), ...this.rows, this.frame);
      this.stage.style.setProperty("--span", Math.max(data.text.length, stringOf(upper).length));
    }
    this.frame.hidden = !stands;
    this.stage.style.setProperty("--at", stands?.start ?? 0);
    this.stage.style.setProperty("--length", stands?.length ?? 0);
    const hits = new Set(found.flatMap(placesOf));
    [[upper, "a"], [lower, "b"]].forEach(([string, side], r) => {
      const results = new Map(this.matrix ? [] : tested.map(test => [test[side].at, test.same]));
      const last = now.symbols.length > 1 && !this.matrix ? tested.at(-1) : undefined;
      [...this.rows[r].children].forEach((cell, at) => {
        const current = upper === lower && last ? last[side].at === at :
          now.symbols.some(place => place.string === string && place.at === at);
        const inText = r === 0 && upper === TEXT;
        cell.className = classes({long: cell.dataset.long === "true", seen: inText && seen.has(at), hit: inText && hits.has(at),
          same: results.get(at) === true, other: results.get(at) === false, read: current && !results.has(at), now: current});
      });
    });
    reveal(this.stage, this.rows[0].querySelector(".now") ?? (stands && this.rows[0].children[stands.start]));
  }

  showViews(state) {
    const {tables, logs, vectors, now, phase, drawn} = state;
    const scrolled = [...this.views.querySelectorAll(".scroll"), this.views].map(box => [box, box.scrollLeft, box.scrollTop]);
    const wanted = ([name, log]) => log.phase === phase || this.used.has(name) || (log.listed && !this.graph);
    const filled = this.matrix && (phase === "search" || state.cells.size > 0);
    if (filled) this.matrix.show(state);
    this.drawing?.show(state);
    this.views.replaceChildren(...[filled && this.matrix.element, drawn > 0 && this.graphView, vectors.size > 0 && drawVectors(state),
      ...[...tables].map(([name, table]) => drawTable(name, table, now)),
      ...[...logs].filter(wanted).map(([name, log]) => drawLog(name, log, now))].filter(Boolean));
    for (const [box, left, top] of scrolled) box.scrollTo(left, top);
    for (const box of this.views.querySelectorAll(".scroll")) {
      reveal(box, box.querySelector("td.now, tr.now, .active") ?? box.querySelector(".log tr:last-child"));
    }
    if (now.entries.length) reveal(this.views, this.views.querySelector(".table td.now"));
  }

  showAnswer({phase, ended, found}) {
    const {numbers, cigar, count, fault} = this.run;
    const done = ended && phase === "search", width = Math.max(1, data.fields.length);
    const tuples = done ? range(numbers.length / width).map(i => numbers.slice(i * width, (i + 1) * width)) : found;
    const list = tuples.map(tuple => width > 1 ? `(${tuple.join(", ")})` : tuple[0]).join(" ");
    this.answer.replaceChildren(
      done && count !== null ? `Answer: ${count} found` :
      data.list ? `${data.search ? "Matches" : "Answer"} (${data.fields.join(", ")}): ${list || (done ? "none" : "")}` :
      done ? `Answer: ${tupleText(numbers)}${cigar && ", " + cigar}` : "Answer:",
      make("span", {class: "wrong"}, done && fault ? ` This is wrong: it ${fault}` : ""));
  }
}

// The text positions that a match is known to cover.
function placesOf(numbers) {
  const [start, end] = [numbers[data.fieldOf.start], numbers[data.fieldOf.end]];
  if (start === undefined) return [end - 1];
  if (end !== undefined) return range(end - start).map(i => start + i);
  const length = data.notation ? 1 : data.patterns[numbers[data.fieldOf.pattern] ?? 0]?.length ?? 1;
  return range(length).map(i => start + i);
}

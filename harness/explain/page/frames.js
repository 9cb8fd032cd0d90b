"use strict";
// Groups a run's events into frames, one for each key press, and replays them into a state.

const data = JSON.parse(document.getElementById("data").textContent);
const TEXT = -1;
const COUNTS = ["comparisons", "reads", "cells", "steps"];
const characters = new Map(data.characters);

const stringOf = id => id === TEXT ? data.text : data.patterns[id];
const plural = (count, names) => count === 1 ? names.slice(0, -1) : names;

function nameOf(id) {
  if (data.form === "pair") return id === TEXT ? "b" : "a";
  return id === TEXT ? "text" : data.form === "many" ? `pattern ${id}` : "pattern";
}

// Of two strings, neither is searched.
const phaseName = name => name === "search" && !data.search ? "compute" : name;
const entryName = (table, at) => table.includes(" ") ? `${table}, entry ${at}` : `${table}[${at}]`;

function symbol(code) {
  if (code < 0) return "⊥";
  if (code === 32) return "␣";
  if (code > 32 && code < 127) return String.fromCharCode(code);
  if (!characters.has(code)) return "\\x" + code.toString(16).padStart(2, "0");
  const character = String.fromCodePoint(characters.get(code));
  if (/[\p{C}\p{Z}]/u.test(character)) return "U+" + characters.get(code).toString(16).toUpperCase();
  return /\p{M}/u.test(character) ? "◌" + character : character;
}

const spelt = codes => codes.map(symbol).join("");

// What is named "symbol" or "… symbols" holds bytes.
const valueOf = (name, value) =>
  name === "symbol" || name.endsWith("symbols") ? symbol(value) : String(value);

const tupleText = numbers => numbers.map((n, i) => `${data.fields[i] || ""} ${n}`.trim()).join(", ");

const PARTS = {
  read: ["place"], arrive: ["start"], compare: ["a", "b"], window: ["start", "length"],
  uses: ["name", "key", "at", "value"], active: ["node"], origin: ["row", "column", "way"],
  table: ["name", "values"], entry: ["name", "at", "value"], cell: ["row", "column", "value", "from"],
  path: ["row", "column"], line: ["name", "fields"], bits: ["name", "at", "bits"],
  node: ["id", "label", "marked"], edge: ["from", "to", "label", "type"], found: ["numbers"]};

// Names the events' parts. A compared copy of the symbol last read gets that symbol's place, and
// of two places `a` becomes the one in the upper string.
function eventsOf(phase) {
  const place = ([code, string, at]) => ({code, string, at});
  let read = {};
  return phase.events.map(([kind, counts, ...parts]) => {
    const event = {kind, counts};
    PARTS[kind].forEach((name, i) => event[name] = parts[i]);
    if (kind === "read") read = event.place = place(event.place);
    if (kind !== "compare") return event;
    let [a, b] = [place(event.a), place(event.b)];
    if (a.string >= 0 && b.at === undefined && b.code === read.code) b = read;
    if (b.string >= 0 && a.at === undefined && a.code === read.code) a = read;
    if (b.string < a.string || (b.string === a.string && b.at > a.at)) [a, b] = [b, a];
    return {...event, a, b, placed: a.at !== undefined && b.at !== undefined};
  });
}

// The start that a search gives to `probe.window` is either where its pattern stands, or only
// how far it has read. It is the first if it reads ahead and no comparison says otherwise.
function startsAreWindows(events) {
  let start, ahead = false;
  for (const event of events) {
    if (event.kind === "window" || event.kind === "cell") return false;
    if (event.kind === "arrive") start = event.start;
    if (event.kind === "read" && event.place.at > start) ahead = true;
    if (event.placed && event.a.at - event.b.at !== start) return false;
  }
  return ahead && !data.notation;
}

// The logs that were written out at once, as a table is.
function listingsIn(events) {
  const first = new Map(), grown = new Set();
  events.forEach((event, i) => {
    if (event.kind !== "line") return;
    if (!first.has(event.name)) first.set(event.name, String(event.counts));
    if (first.get(event.name) !== String(event.counts)) grown.add(event.name);
    if (["compare", "read", "window", "arrive"].includes(events[i - 1]?.kind)) grown.add(event.name);
  });
  return new Set([...first.keys()].filter(name => !grown.has(name)));
}

function framesOf(phase) {
  const events = eventsOf(phase);
  const slides = startsAreWindows(events);
  const listings = listingsIn(events);
  const fills = events.some(event => event.kind === "cell");
  const literal = data.form !== "many" && !data.notation;
  const frames = [[{kind: "begin", counts: [0, 0, 0, 0], phase: phase.name}]];
  let stands = {}, origin = [];

  function joins(event) {
    const frame = frames.at(-1), last = frame.at(-1);
    const idle = String(last.counts) === String(event.counts);
    const only = (...kinds) => frame.every(other => kinds.includes(other.kind));
    const fresh = !frame.some(other => other.kind === event.kind && other.name === event.name);
    if (last.kind === "begin" || last.kind === "found") return false;
    switch (event.kind) {
      case "compare": return only("read");
      case "cell": return only("read", "compare") || (idle && ["cell", "path"].includes(last.kind));
      case "path": case "uses": return last.kind === event.kind;
      case "line": return last.kind !== "active" && (fresh || listings.has(event.name));
      case "bits": return fresh || phase.name !== "search";
      case "node": case "edge": return idle && ["node", "edge", "line", "path"].includes(last.kind);
      case "active": return only("read", "move") || (idle && last.kind === "active");
      default: return false;
    }
  }

  // Where the lower string or the window goes, unless it is there.
  function move(counts, upper, lower, start, length) {
    if (stands.upper === upper && stands.lower === lower && stands.start === start) return [];
    const by = stands.upper === upper && stands.lower === lower ? start - stands.start : 0;
    stands = {kind: "move", counts, upper, lower, start, length, by};
    return [[stands]];
  }

  for (const event of events) {
    if (event.kind === "origin") {
      origin = [event];
    } else if (event.kind === "window" || (event.kind === "arrive" && slides)) {
      const length = event.length ?? Math.min(...data.patterns.map(pattern => pattern.length));
      frames.push(...move(event.counts, TEXT, literal ? 0 : undefined, event.start, length));
    } else if (event.kind !== "arrive") {
      event.listed = listings.has(event.name);
      if (!joins(event)) frames.push([]);
      frames.at(-1).push(...(event.kind === "cell" ? origin.splice(0) : []), event);
      if (!event.placed || fills) continue;
      const {a, b} = event;
      frames.splice(-1, 0, ...move(frames.at(-2).at(-1).counts, a.string, b.string, a.at - b.at,
                                   stringOf(b.string).length));
    }
  }
  if (phase.name !== "search" && frames.length === 1 && !phase.counts.some(Boolean)) return [];
  return [...frames, [{kind: "end", counts: phase.counts}]];
}

// Row and column 0 are the empty prefix, so a symbol heads the one after its position.
function placeText({code, string, at}, frame) {
  if (at === undefined) return symbol(code);
  const heads = frame.some(({kind}) => kind === "cell") ? ` (${string === TEXT ? "column" : "row"} ${at + 1})` : "";
  return `${nameOf(string)}[${at}] = ${symbol(code)}${heads}`;
}

// What a run shows after the frames that it has been given.
class State {
  tables = new Map();
  logs = new Map();
  vectors = new Map();
  cells = new Map();
  path = new Set();
  found = [];
  active = [];
  drawn = 0;  // nodes and edges
  origin = {row: 0, column: 0, way: 1};

  constructor(graph) { this.graph = graph; }

  // `says` are the frame's sentences, and `now` what it points at.
  play(frame) {
    this.says = [];
    this.now = {symbols: [], entries: [], lines: [], vectors: []};
    for (const event of frame) {
      this.counts = event.counts;
      const says = this["on_" + event.kind](event, frame);
      if (says && !this.says.includes(says)) this.says.push(says);
    }
  }

  on_begin({phase}) {
    Object.assign(this, {phase, ended: false, stands: undefined, tested: [], seen: new Set()});
    this.active = phase === "search" && this.graph?.walked ? [this.graph.root] : [];
    return {index: "First the text is indexed.", prepare: `First the ${
      data.form === "many" ? "patterns are" : "pattern is"} prepared.`, search: "Ready to start."}[phase];
  }

  on_end() {
    this.ended = true;
    return {index: "The index is built.", prepare: "The preparation is done.", search: "Done."}[this.phase];
  }

  on_move(move) {
    Object.assign(this, {stands: move, tested: []});
    if (this.graph?.walked && move.lower === 0 && data.form === "one" && this.graph.restarts) {
      this.active = [this.graph.root];
    }
    const what = move.lower === undefined ? "The window" :
      move.lower === move.upper ? `A copy of ${nameOf(move.lower)}` : nameOf(move.lower);
    const subject = what === "pattern" ? "The pattern" : what;
    return move.by > 0 ? `${subject} shifts by ${move.by}, to ${move.start}.` : `${subject} stands at ${move.start}.`;
  }

  on_read({place}, frame) {
    this.read = place;
    this.seen.add(place.at);
    this.now.symbols.push(place);
    if (!frame.some(event => event.placed)) return `Read ${placeText(place, frame)}.`;
  }

  on_compare({a, b, placed}, frame) {
    const same = a.code === b.code;
    this.now.symbols.push(a, b);
    if (placed) this.tested.push({a, b, same});
    return `Compare ${placeText(b, frame)} with ${placeText(a, frame)}: ${same ? "equal" : "different"}.`;
  }

  on_table({name, values}) {
    this.tables.set(name, {values: [...values], phase: this.phase});
    return `The table “${name}”.`;
  }

  on_entry({name, at, value}) {
    this.tables.get(name).values[at] = value;
    this.now.entries.push({name, at});
    return `${entryName(name, at)} becomes ${value}.`;
  }

  on_uses({name, key, at, value}) {
    const own = `${name} of ${nameOf(this.stands?.lower ?? 0)}`;
    if (this.tables.has(own)) name = own;
    const table = this.tables.get(name);
    if (table) {
      const places = key === "index" ? [at] :
        data.patterns[0].flatMap((code, j) => code === at ? [j] : []);
      this.now.entries.push(...places.map(at => ({name, at})));
      if (places.length === 0) this.now.other = {name, code: at, value};
      return key === "index" ? `Look up: ${entryName(name, at)} = ${table.values[at]}.` :
        `Look up: ${name}, ${symbol(at)}: ${value}.`;
    }
    const lines = (this.logs.get(name)?.lines ?? []).filter(
      line => line.some(field => field[0] === key && field[1] === at));
    this.now.lines.push(...lines);
    return `Look up: ${name}, ` + (lines.length === 1 ? this.lineText(lines[0]) :
      `${key} ${valueOf(key, at)}${lines.length ? "" : ", which has no line"}: ${value}`) + ".";
  }

  lineText(fields) { return fields.map(([key, value]) => `${key} ${valueOf(key, value)}`).join(", "); }

  on_line({name, fields, listed}, frame) {
    if (!this.logs.has(name)) this.logs.set(name, {lines: [], phase: this.phase, listed});
    this.logs.get(name).lines.push(fields);
    if (listed && frame.filter(event => event.name === name).length > 1) return `The table “${name}”.`;
    this.now.lines.push(fields);
    const node = nodeIn(fields);
    if (node !== undefined && this.graph) this.active = [node];
    return `${name}: ${this.lineText(fields)}.`;
  }

  on_bits({name, at, bits}) {
    const searching = this.phase === "search";
    const key = searching ? name : `${name} ${symbol(data.patterns[0][at] ?? -1)}`;
    this.vectors.set(key, {bits, before: this.vectors.get(key)?.bits, code: searching ? undefined : data.patterns[0][at]});
    this.now.vectors.push(key);
    if (searching && data.notation && bits.length === this.graph?.nodes.size) {
      this.vectors.delete(key);
      this.active = [...bits].flatMap((bit, i) => bit === "1" ? [i] : []);
      return `Active: ${this.active.join(", ") || "none"}.`;
    }
    return searching ? `${name} is updated.` : "The bit vectors of the pattern's symbols.";
  }

  on_active({node}, frame) {
    this.active = frame.filter(event => event.kind === "active").map(event => event.node);
    if (node === this.active.at(-1)) return `Active: ${this.active.join(", ")}.`;
  }

  on_node() { return ++this.drawn === 1 && this.graph ? "The graph is built." : ""; }
  on_edge({from, to, type}) {
    ++this.drawn;
    return ["", `Failure link ${from} → ${to}.`, `Output link ${from} → ${to}.`][type];
  }

  on_origin(origin) {
    this.origin = origin;
    this.cells.clear();
  }

  on_cell({row, column, value, from}, frame) {
    const {way} = this.origin;
    [row, column] = [this.origin.row + way * row, this.origin.column + way * column];
    this.cells.set(`${row},${column}`, value);
    if (frame.filter(event => event.kind === "cell").length > 1) return "Several cells are known.";
    const sources = [[4, way, way, "diagonal"], [1, way, 0, way > 0 ? "above" : "below"],
                     [2, 0, way, way > 0 ? "left" : "right"]]
      .map(([bit, up, back, name]) => ({key: `${row - up},${column - back}`, name, bit}))
      .filter(({key, bit}) => from & bit && this.cells.has(key));
    this.now.cell = {row, column, sources: new Map(sources.map(({key, name}) => [key, name]))};
    const list = sources.map(({key, name}) => `${name} ${this.cells.get(key)}`).join(", ");
    return `Cell (${row}, ${column}) = ${value}${list && ", from " + list}.`;
  }

  on_path({row, column}) {
    this.path.add(`${row},${column}`);
    return "An optimal path.";
  }

  on_found({numbers}) {
    this.found.push(numbers);
    return `A match: ${tupleText(numbers)}.`;
  }
}

// The node that a line of a log names as the active one.
function nodeIn(fields) {
  return fields.find(([key]) => ["node", "state", "to"].includes(key))?.[1];
}

// The heading, the buttons and the keys. Runs go through each phase in step, and wait at its end.

const panels = data.runs.map(run => new Panel(run));
const steps = data.runs[0].phases.flatMap((_, phase) =>
  range(Math.max(...panels.map(panel => panel.phases[phase].length))).map(step => ({phase, step})));
const control = id => document.getElementById(id);
let position = 0, timer;

function go(to) {
  position = Math.max(0, Math.min(steps.length - 1, to));
  for (const panel of panels) panel.show(steps[position].phase, steps[position].step);
  control("slider").value = position;
  control("position").textContent = `${position + 1} / ${steps.length}`;
}

function play(on) {
  clearInterval(timer);
  timer = on ? setInterval(() => {
    go(position + 1);
    if (position === steps.length - 1) play(false);
  }, 1000 / control("speed").value) : undefined;
  control("play").textContent = on ? "Pause" : "Play";
}

function stop(at) {
  play(false);
  go(at);
}

// To the next new window, match, line of a table or phase.
function leap(way) {
  const marks = ({phase, step}) => panels.some(panel => panel.phases[phase][step]?.some(event =>
    ["begin", "end", "move", "found"].includes(event.kind) || (event.kind === "cell" && (event.row === 0) !== (event.column === 0) &&
      panel.phases[phase][step + 1]?.some(next => next.kind === "cell" && next.row > 0 && next.column > 0))));
  let to = position + way;
  while (steps[to] && !marks(steps[to])) to += way;
  stop(to);
}

function changeSpeed(by) {
  const speed = control("speed");
  speed.selectedIndex = Math.max(0, Math.min(speed.length - 1, speed.selectedIndex + by));
  play(timer !== undefined);
}

const buttons = {
  first: () => stop(0), back: () => stop(position - 1), next: () => stop(position + 1), last: () => stop(Infinity),
  play() {
    if (timer === undefined && position === steps.length - 1) go(0);
    play(timer === undefined);
  }};
// A presenter's remote control sends the page keys.
const keys = {
  ArrowRight: buttons.next, PageDown: buttons.next, ArrowLeft: buttons.back, PageUp: buttons.back,
  ArrowDown: () => leap(1), ArrowUp: () => leap(-1), Home: buttons.first, End: buttons.last, " ": buttons.play,
  "+": () => changeSpeed(1), "=": () => changeSpeed(1), "-": () => changeSpeed(-1)};

for (const [id, action] of Object.entries(buttons)) control(id).onclick = action;
control("speed").onchange = () => changeSpeed(0);
control("slider").max = steps.length - 1;
control("slider").oninput = event => stop(Number(event.target.value));
addEventListener("keydown", event => {
  if (!Object.hasOwn(keys, event.key) || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  keys[event.key]();
});
// Some browsers press the focused button when Space is let go.
addEventListener("keyup", event => { if (event.key === " ") event.preventDefault(); });

document.title = data.runs.map(({name}) => name).join(", ");
const shownStrings = data.form === "string" ? [TEXT] : [...data.patterns.keys(), TEXT];
document.querySelector("header").append(
  ...[...shownStrings.map(id => [nameOf(id), spelt(stringOf(id)) || "ε"]), ...data.parameters].map(
    ([name, value]) => make("span", {}, name + " ", make("code", {}, value))),
  ...(data.note ? [make("p", {}, data.note)] : []));
const legends = panels.map(panel => panel.legend());
control("legend").append(...legends[0].flatMap(([kind], i) => {
  const words = legends.filter(legend => legend[i][2]).map(legend => legend[i][1]).sort().at(-1);  // the fullest
  return words ? [make("span", {}, make("i", {class: kind}), words)] : [];
}));
document.querySelector("main").style.setProperty("--columns", panels.length <= 4 ? panels.length : 3);
document.querySelector("main").replaceChildren(...panels.map(panel => panel.element));
go(0);

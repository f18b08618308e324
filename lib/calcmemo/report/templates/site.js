// Contents, search, the failures-only filter and tracing. The memo reads the same without it.

const say = document.body.dataset;
const main = document.querySelector("main");
const contents = document.querySelector("nav details");

// On a phone the contents fold away, and close again once a link is followed.
const narrow = matchMedia("(max-width: 78rem)");
const fold = () => { contents.open = !narrow.matches; };
narrow.addEventListener("change", fold);
contents.addEventListener("click", (event) => { if (event.target.closest("a")) fold(); });
fold();
function colourContents() {
  for (const link of contents.querySelectorAll("ul a")) {
    link.classList.add(...(document.getElementById(link.hash.slice(1))?.classList ?? []));
  }
}
colourContents();

const failuresOnly = document.getElementById("failures-only");
const filter = () => document.body.classList.toggle("failures-only", failuresOnly.checked);
failuresOnly.addEventListener("change", filter);
filter();

function go(target) {
  if (!target.checkVisibility()) { failuresOnly.checked = false; filter(); }
  location.hash = target.id;
  target.scrollIntoView({ block: "center" });
}

// Search

const found = document.getElementById("found");
const plain = (text) => text.normalize("NFKD").replace(/[\u0300-\u036f_]/g, "").toLowerCase();
let entries;

function index() {
  return [...main.querySelectorAll("h1, h2, .step, .given, p, li, tbody tr")].map((element, n) => {
    element.id ||= `found-${n}`;
    const section = element.closest("section.level2, section.level1").firstElementChild;
    const part = (name) => element.querySelector(name).textContent;
    const title = element.matches(".step") ? `${part(".meaning")} ${part(".number")}`
      : element.dataset.meaning ?? element.textContent.slice(0, 70);
    const where = section === element ? "" : section.textContent;
    return { element, title, where, own: plain(`${title} ${element.textContent}`), around: plain(where) };
  });
}

document.getElementById("search").addEventListener("input", (event) => {
  const words = plain(event.target.value).split(/\s+/).filter(Boolean);
  const matches = ({ own, around }) =>
    words.some((word) => own.includes(word)) && words.every((word) => own.includes(word) || around.includes(word));
  found.replaceChildren(...(entries ??= index()).filter(matches).slice(0, 50).map(({ element, title, where }) => {
    const link = Object.assign(document.createElement("a"), { href: `#${element.id}`, textContent: title });
    link.append(Object.assign(document.createElement("small"), { textContent: where }));
    link.addEventListener("click", (click) => { click.preventDefault(); go(element); });
    return link;
  }));
  if (words.length && !found.firstChild) found.append(say.nothing);
  contents.classList.toggle("searching", words.length > 0);
});

// `calcmemo preview` changes the memo in place.
document.addEventListener("memo-changed", () => {
  colourContents();
  show(null);
  entries = undefined;
  const search = document.getElementById("search");
  if (search.value) search.dispatchEvent(new Event("input"));
});

// Tracing: a value shows its meaning and origin, and leads there.

const tip = document.getElementById("tip");
let shown;

const traced = (event) => event.target.closest?.("[data-of], .given");
const definition = (value) => value.dataset.of ? document.getElementById(value.dataset.of) : value;
const origin = (value) => document.getElementById(`line-${definition(value).dataset.line}`) ?? definition(value);

function show(value) {
  shown = value;
  tip.hidden = !value;
  if (!value) return;
  const place = definition(value);
  const part = (name) => place.querySelector(name).textContent;
  const source = place.dataset.source ?? `${part(".clause")} ${part(".number")}`;
  tip.firstElementChild.textContent = place.dataset.meaning ?? part(".meaning");
  tip.lastElementChild.textContent = place.dataset.line ? `${source}, ${say.line} ${place.dataset.line}` : source;
  const box = value.getBoundingClientRect();
  const room = document.documentElement.clientWidth - tip.offsetWidth - 4;
  tip.style.left = `${scrollX + Math.max(4, Math.min(box.left, room))}px`;
  tip.style.top = `${scrollY + box.bottom + 4}px`;
}

main.addEventListener("pointerover", (event) => { if (event.pointerType === "mouse") show(traced(event)); });
// A finger has no hover: its first tap shows, and a second, on the value or the tip, goes.
document.addEventListener("click", (event) => {
  const value = tip.contains(event.target) ? shown : traced(event);
  if (!value || value !== shown) return show(value);
  show(null);
  go(origin(value));
});

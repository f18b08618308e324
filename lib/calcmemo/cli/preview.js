// Added to the page by `calcmemo preview`: updates it after a rebuild, and shows a mistake over it.
(async (shown) => {
  const banner = Object.assign(document.createElement("pre"), { id: "out-of-date", role: "alert" });
  banner.style.cssText = "position:fixed;inset:0 0 auto;z-index:9;max-height:50vh;overflow:auto;margin:0;"
    + "padding:1rem;background:#b3261e;color:white;font:15px/1.4 Consolas,monospace;white-space:pre-wrap";
  document.body.append(banner);
  const mark = (problem) => {
    banner.textContent = problem;
    banner.hidden = !problem;
    const style = document.querySelector("main")?.style;
    if (style) style.opacity = problem ? 0.45 : "";
  };

  // Laying out a whole memo takes longer than rebuilding it, so only what differs is replaced.
  const patch = (old, fresh) => {
    if (old.childNodes.length !== fresh.childNodes.length) return old.replaceChildren(...fresh.childNodes);
    [...fresh.childNodes].forEach((node, index) => {
      const current = old.childNodes[index];
      if (current.isEqualNode(node) || (current.id && current.id === node.dataset?.kept)) return;
      if (current.cloneNode().isEqualNode(node.cloneNode())) patch(current, node);
      else current.replaceWith(node);
    });
  };
  // Nor is a step parsed again if the last update brought the very same line.
  let steps = new Map();
  const update = async () => {
    const known = steps, kept = new Map();
    steps = new Map();
    const text = (await (await fetch("/")).text()).replace(/^<div class="step" id="(step-[\d.]+)".*$/gm, (line, id) => {
      steps.set(id, steps.has(id) ? null : line);
      if (known.get(id) !== line || kept.has(id)) return line;
      kept.set(id, document.getElementById(id));
      return `<div data-kept="${id}"></div>`;
    });
    const fontless = text.slice(0, text.indexOf("<style>")) + text.slice(text.indexOf("</style>") + 8);
    const page = new DOMParser().parseFromString(fontless, "text/html");
    // A page with no memo yet, or with controls that a script has wired up, must start again.
    if (!document.querySelector("main") || document.querySelector("main button")) return false;
    if (page.documentElement.lang !== document.documentElement.lang) return false;
    for (const part of ["main", "nav details > ul", "title", "style[media=print]"]) {
      patch(document.querySelector(part), page.querySelector(part));
    }
    for (const moved of document.querySelectorAll("[data-kept]")) moved.replaceWith(kept.get(moved.dataset.kept));
    document.dispatchEvent(new Event("memo-changed"));
    return true;
  };

  // Once laid out, blocks off the screen keep their size and wait to be scrolled to.
  const blocks = ".steps, .givens, .memo-table, .memo-figure, .notation";
  const lazy = document.head.appendChild(document.createElement("style"));
  lazy.textContent = `@media screen { ${blocks} { contain-intrinsic-height: auto 10rem; } }`;
  addEventListener("load", () => requestAnimationFrame(() => setTimeout(() => {
    lazy.textContent += `@media screen { ${blocks} { content-visibility: auto; } }`;
  })));

  const place = sessionStorage.getItem("scroll");
  sessionStorage.removeItem("scroll");
  if (place) addEventListener("load", () => scrollTo(0, Number(place)));

  let state = shown;
  try {
    do {
      mark(state.problem);
      shown = state;
      state = await (await fetch(`/state?after=${state.event}`)).json();
    } while (state.build === shown.build || await update());
  } catch {
    return mark(shown.stopped);
  }
  sessionStorage.setItem("scroll", scrollY);
  history.replaceState(null, "", location.pathname);
  location.reload();
})(STATE);

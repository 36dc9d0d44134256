// The list of elements, and beside it whatever resource is chosen.
import {resourceLink} from "./api.js";
import {busy, byId, counted, el, latest, nothingOpen, notice, number, option, quietButton} from "./dom.js";

const filters = byId("elements-filters");
const list = byId("elements-list");
const detail = byId("element");
const split = byId("elements-split");
const loadList = latest(error => list.replaceChildren(notice("bad", error.message)));
const loadDetail = latest(error => detail.replaceChildren(notice("bad", error.message)));
let workspace;
let chosen;

filters.oninput = () => page(0);
filters.onsubmit = event => event.preventDefault();
byId("elements-back").onclick = () => { location.hash = "elements"; };
detail.onclick = event => {
  const iri = event.target.closest("a[data-iri]")?.dataset.iri;
  if (iri && !event.ctrlKey && !event.metaKey && !event.shiftKey) {
    event.preventDefault();
    location.hash = resourceLink(iri);
  }
};

export function show(next, iri) {
  split.hidden = !next.models.length;
  byId("elements-none").replaceChildren(...split.hidden ? [nothingOpen("Open a model to browse its elements and their properties.")] : []);
  chosen = iri;
  if (next !== workspace) {
    workspace = next;
    filters.reset();
    list.replaceChildren(busy("Listing the elements …"));
    page(0);
  }
  split.classList.toggle("chosen", Boolean(iri));
  markChosen();
  loadDetail(async signal => {
    if (!iri) {
      return detail.replaceChildren(el("p", {className: "empty"}, "Choose an element to see its properties."));
    }
    const response = await workspace.fetch("/resource", {iri, format: "html", part: "main"}, {signal});
    // The server's template has escaped the model's text, and the page's policy lets no inline script run.
    detail.innerHTML = await response.text();
    if (split.getBoundingClientRect().top < 0) scrollTo(0, 0);
  });
}

function page(offset) {
  loadList(async signal => {
    const response = await workspace.fetch("/_/elements", {...Object.fromEntries(new FormData(filters)), offset}, {signal});
    const {total, elements, classes, storeys} = await response.json();
    choices("class", "All classes", classes);
    choices("storey", "All storeys", storeys);
    byId("elements-count").textContent = counted(total, "element");
    if (offset) list.lastChild.remove();
    else list.replaceChildren();
    list.append(...elements.map(element => el("a", {href: resourceLink(element.iri)},
      el("b", {}, element.name || element.globalId),
      el("small", {}, [element.class, element.storey].filter(Boolean).join(" · ")))));
    const shown = offset + elements.length;
    if (shown < total) list.append(quietButton(`Show more (${number(total - shown)} left)`, () => page(shown)));
    markChosen();
  });
}

function choices(name, all, counts) {
  const select = filters.elements[name];
  const value = select.value;
  const entries = Object.entries(value ? {[value]: 0, ...counts} : counts).sort(([a], [b]) => a.localeCompare(b, "en", {numeric: true}));
  select.replaceChildren(option("", all), ...entries.map(([each, count]) => option(each, `${each} (${number(count)})`)));
  select.value = value;
}

function markChosen() {
  for (const link of list.querySelectorAll("a")) {
    link.ariaCurrent = link.getAttribute("href") === resourceLink(chosen) ? "true" : null;
  }
}

// The tree of elements or the results of a search, and beside it whatever resource is chosen.
import {resourceLink} from "./api.js";
import {busy, byId, counted, el, latest, nothingOpen, notice, number, option, quietButton} from "./dom.js";
import {findingsOn} from "./findings.js";
import {Tree} from "./tree.js";

const filters = byId("elements-filters");
const list = byId("elements-list");
const treeBox = byId("elements-tree");
const detail = byId("element");
const split = byId("elements-split");
const loadList = latest(error => byId("elements-count").replaceChildren(error.message));
const reveal = latest(() => {});
const loadDetail = latest(error => detail.replaceChildren(notice("bad", error.message)));
let workspace;
let tree;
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
    treeBox.replaceChildren(busy("Listing the elements …"));
    const mine = tree = new Tree(workspace);
    mine.ready.then(() => mine === tree && treeBox.replaceChildren(mine.element));
    page(0);
  }
  split.classList.toggle("chosen", Boolean(iri));
  markChosen();
  reveal(async signal => {
    if (iri) await tree.reveal(iri, signal);
    markChosen();
    const link = treeBox.querySelector("[aria-current]")?.getBoundingClientRect();
    const box = treeBox.getBoundingClientRect();
    if (link && (link.top < box.top || link.bottom > Math.min(box.bottom, innerHeight))) treeBox.scrollTop += link.top - box.top - 120;
  });
  loadDetail(async signal => {
    if (!iri) {
      return detail.replaceChildren(el("p", {className: "empty"}, "Choose an element to see its properties."));
    }
    const response = await workspace.fetch("/resource", {iri, format: "html", part: "main"}, {signal});
    // The server's template has escaped the model's text, and the page's policy lets no inline script run.
    detail.innerHTML = await response.text();
    if (split.getBoundingClientRect().top < 0) scrollTo(0, 0);
    addFindings(detail.querySelector(".resource"));
  });
}

async function addFindings(resource) {
  const {iri, globalId} = resource.dataset;
  if (!globalId) return;
  const place = el("div", {className: "own-findings"}, busy("Checking the model …"));
  resource.querySelector(".address").after(place);
  place.replaceChildren(await findingsOn(workspace, iri, globalId).catch(error => notice("bad", error.message)) ?? "");
}

function page(offset) {
  loadList(async signal => {
    const response = await workspace.fetch("/_/elements", {...Object.fromEntries(new FormData(filters)), offset}, {signal});
    const {total, elements, classes, storeys} = await response.json();
    choices("class", "All classes", classes);
    choices("storey", "All storeys", storeys);
    byId("elements-count").textContent = counted(total, "element");
    list.hidden = ![...new FormData(filters).values()].some(value => value.trim());
    treeBox.hidden = !list.hidden;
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
  for (const link of split.querySelectorAll(".browser a")) {
    link.ariaCurrent = link.getAttribute("href") === resourceLink(chosen) ? "true" : null;
  }
}

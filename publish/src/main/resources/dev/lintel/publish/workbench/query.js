// The editor, the named queries and the answer.
import {resourceLink} from "./api.js";
import {busy, byId, counted, downloads, el, facts, inBatches, latest, notice, number} from "./dom.js";
import {Editor} from "./editor.js";

const MAX_ROWS = 1000;
const MAX_TURTLE = 200_000;
const XSD = "http://www.w3.org/2001/XMLSchema#";
const NUMBERS = ["integer", "decimal", "double", "float"].map(name => XSD + name);
const TABLE_FORMATS = [["Excel", "xlsx"], ["CSV", "csv"], ["TSV", "tsv"], ["JSON", "json"], ["XML", "xml"]];
const GRAPH_FORMATS = [["Turtle", "ttl"], ["JSON-LD", "jsonld"], ["N-Triples", "nt"]];
const FIRST = {
  name: "classes",
  description: "How many products of each class there are. Change it, or write your own.",
  text: `SELECT ?class (COUNT(?product) AS ?count) {
  ?class rdfs:subClassOf* ifc:IfcProduct .
  ?product a ?class .
}
GROUP BY ?class
ORDER BY DESC(?count)
`,
};

const view = byId("query-view");
const answer = byId("query-answer");
const count = byId("query-count");
const failed = error => answer.replaceChildren(notice("bad", error.message));
const load = latest(failed);
let workspace;
let name = "query";

byId("query-form").onsubmit = event => {
  event.preventDefault();
  run();
};
const editor = new Editor(byId("query-text"), byId("query-problem"), {
  onRun: run,
  onEdit: () => {
    localStorage.setItem("query", editor.text);
    describe();
  },
});

export function show(next) {
  if (next === workspace) return;
  workspace = next;
  editor.use(workspace);
  editor.text ||= localStorage.getItem("query") || FIRST.text;
  describe();
  byId("query-prefixes").replaceChildren(...facts(Object.entries(workspace.prefixes).map(([prefix, iri]) => [`${prefix}:`, el("code", {}, iri)])));
  load(() => clear());
}

/** Shows which query the text is. What the user has written stays at hand while a named one is shown. */
function describe() {
  const own = localStorage.getItem("query");
  const all = [FIRST, ...workspace.queries];
  if (own && !all.some(query => query.text === own)) all.push({name: "your own", description: "", text: own});
  const current = all.find(query => query.text === editor.text);
  name = current?.name.replace(" ", "-") ?? "query";
  byId("query-about").textContent = current?.description || "SPARQL 1.1, with the usual prefixes and the IFC class hierarchy at hand.";
  byId("query-names").replaceChildren(...all.map(query => el("li", {}, el("button", {
    type: "button",
    title: query.description,
    ariaPressed: String(query === current),
    onclick: () => {
      editor.text = query.text;
      view.value = query.view ?? "";
      describe();
      run();
    },
  }, query.name))));
}

function clear(...content) {
  count.textContent = "";
  byId("query-downloads").replaceChildren();
  answer.replaceChildren(...content);
}

function run() {
  const body = editor.text;
  const chosen = {view: view.value};
  const request = (parameters, signal) => workspace.fetch("/sparql", {...chosen, ...parameters}, {
    method: "POST",
    headers: {"Content-Type": "application/sparql-query", Accept: "application/sparql-results+json, text/turtle"},
    body,
    signal,
  });
  load(async signal => {
    clear(busy("Running …"));
    const started = performance.now();
    const response = await request({"max-rows": MAX_ROWS + 1}, signal);
    const isGraph = response.headers.get("Content-Type").startsWith("text/turtle");
    const [summary, content] = isGraph ? turtle(await response.text()) : table(await response.json());
    const warnings = response.headers.get("Lintel-Warning")?.split(", ") ?? [];
    clear(...warnings.map(warning => notice("", decodeURIComponent(warning))), content);
    count.textContent = `${summary} in ${((performance.now() - started) / 1000).toFixed(2)} s`;
    byId("query-downloads").append(...downloads(name, isGraph ? GRAPH_FORMATS : TABLE_FORMATS, format => request({format}), failed));
  });
}

function turtle(triples) {
  const cut = triples.length > MAX_TURTLE;
  return [cut ? "The start of a graph" : "A graph", el("pre", {tabIndex: 0}, triples.slice(0, MAX_TURTLE) || "# No triples")];
}

function table({head, results, boolean}) {
  if (!results) {
    return ["Answered", notice(`verdict ${boolean ? "good" : ""}`, el("b", {}, boolean ? "Yes" : "No"))];
  }
  const rows = results.bindings.slice(0, MAX_ROWS);
  const columns = head.vars.map(variable => ({
    variable,
    className: rows.some(row => row[variable]) && rows.every(row => !row[variable] || NUMBERS.includes(row[variable].datatype)) ? "number" : "",
  }));
  const body = el("tbody");
  inBatches(body, rows,
    row => el("tr", {}, columns.map(({variable, className}) => el("td", {className}, term(row[variable])))),
    200,
    button => el("tr", {}, el("td", {colSpan: columns.length}, button)));
  return [
    results.bindings.length > MAX_ROWS ? `The first ${number(MAX_ROWS)} rows (a download has all)` : counted(rows.length, "row"),
    el("div", {className: "grid", tabIndex: 0}, el("table", {},
      el("thead", {}, el("tr", {}, columns.map(({variable, className}) => el("th", {scope: "col", className}, variable)))),
      body)),
  ];
}

function term(node) {
  if (node?.type === "uri") {
    const words = workspace.shorten(node.value);
    return workspace.describes(node.value) ? el("a", {href: resourceLink(node.value)}, words) : el("span", {title: node.value}, words);
  }
  if (node?.datatype === `${XSD}double` && Number.isFinite(Number(node.value))) {
    return String(Number(node.value));
  }
  if (node?.datatype === `${XSD}decimal`) {
    return node.value.replace(/\.0$/, "");
  }
  return node && [node.type === "bnode" ? `_:${node.value}` : node.value, node["xml:lang"] && ` @${node["xml:lang"]}`].join("");
}

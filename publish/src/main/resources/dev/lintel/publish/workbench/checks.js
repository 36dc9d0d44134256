// What the user adds to the checks of a model, and how the model fares under an IDS.
import {byId, el, number} from "./dom.js";

const form = byId("findings-checks");

/** The reports under the form's present choices, by model. */
let reports = new WeakMap();
let outdated = new AbortController();
let listener;

form.onchange = () => {
  outdated.abort();
  outdated = new AbortController();
  reports = new WeakMap();
  listener?.();
};
form.onreset = () => setTimeout(form.onchange);

export function whenChanged(next) {
  listener = next;
}

/** A model's report, with the server's warnings as `notes`. It is asked for once, unless that fails. */
export function reportOf(workspace, model) {
  const known = reports;
  if (!known.has(model)) {
    known.set(model, requestReport(workspace, {model: model.base, format: "json"}, outdated.signal)
      .then(async response => ({...(await response.json()).files[0], notes: warnings(response)}))
      .catch(error => {
        known.delete(model);
        throw error;
      }));
  }
  return known.get(model);
}

/** Chooses dropped IDS files, as if the user had picked them in the form. */
export function chooseIds(files) {
  form.elements.ids.files = files;
  form.onchange();
  if (!location.hash.startsWith("#findings")) location.hash = "findings";
}

/** Asks for a model's report. Without added checks, the server has it ready. */
export function requestReport(workspace, parameters, signal) {
  const body = new FormData();
  for (const name of ["ids", "library"]) {
    for (const file of form.elements[name].files) body.append(name, file);
  }
  const normative = form.elements.normative.checked;
  const kinds = [...new Set(body.keys()), ...normative ? ["normative"] : []];
  if (!kinds.length) return workspace.fetch("/_/findings", parameters, {signal});
  const only = form.elements.only.checked ? kinds.join(",") : "";
  return workspace.fetch("/_/check", {...parameters, normative, only}, {method: "POST", body: [...body].length ? body : undefined, signal});
}

/** What the server has to say about the files that were added. */
const warnings = response => response.headers.get("Lintel-Warning")?.split(", ").map(decodeURIComponent) ?? [];

export function specificationTable(specifications) {
  const passing = specifications.filter(each => each.status === "pass").length;
  return el("table", {className: "specifications"},
    el("caption", {}, `Specifications that pass: ${number(passing)} of ${number(specifications.length)}`),
    el("tbody", {}, specifications.map(({ids, name, status, applicable, failed}) => el("tr", {},
      el("td", {}, el("span", {className: `badge ${status === "pass" ? "good" : "bad"}`}, status)),
      el("th", {scope: "row", title: ids}, name),
      el("td", {}, applicable > 0 && el("progress", {max: applicable, value: applicable - failed, ariaLabel: "Instances that pass"})),
      el("td", {className: "muted"}, applicable ? `${number(applicable - failed)} of ${number(applicable)} pass` : "applies to nothing")))));
}

// The report of one model, grouped by rule.
import {resourceLink} from "./api.js";
import {reportOf, requestReport, specificationTable, whenChanged} from "./checks.js";
import {busy, byId, counted, downloads, el, inBatches, latest, nothingOpen, notice, number, option} from "./dom.js";

const SEVERITIES = {
  violation: {noun: "violation", tone: "bad"},
  warning: {noun: "warning", tone: "warn"},
  info: {noun: "note", tone: ""},
};
const FORMATS = [["HTML", "html"], ["JSON", "json"], ["Text", "text", "txt"], ["SHACL", "ttl"], ["BCF", "bcf"]];

const body = byId("findings-body");
const picker = byId("findings-model");
const failed = error => body.replaceChildren(notice("bad", error.message));
const load = latest(failed);
const meanings = new Map();
let shown;

picker.onchange = () => { location.hash = `findings=${encodeURIComponent(picker.value)}`; };

export function show(workspace, base) {
  whenChanged(() => {
    const current = shown?.base ?? base;
    shown = undefined;
    show(workspace, current);
  });
  const models = workspace.models.filter(model => model.instances);
  const model = models.find(each => each.base === base) ?? models.find(each => each === shown) ?? models[0];
  if (model && model === shown) return;
  shown = model;
  picker.replaceChildren(...models.map(each => option(each.base, each.name)));
  picker.hidden = models.length < 2;
  byId("findings-downloads").replaceChildren();
  load(async signal => {
    if (!model) {
      return body.replaceChildren(nothingOpen("Open a model's file to check it against the IFC schema."));
    }
    picker.value = model.base;
    body.replaceChildren(busy(`Checking ${model.name} …`));
    const request = format => requestReport(workspace, {model: model.base, format}, signal);
    const report = await reportOf(workspace, model).catch(error => {
      if (!signal.aborted) shown = undefined;
      throw error;
    });
    if (signal.aborted) return;
    render(workspace, model, report);
    byId("findings-downloads").append(...downloads(model.name.replace(/.*[/\\]|\.\w+$/g, "") + "-findings", FORMATS, request, failed));
  });
}

function render(workspace, model, {conforms, specifications, findings, notes}) {
  const list = el("div");
  const search = el("input", {type: "search", placeholder: "Filter by rule, name or message", ariaLabel: "Filter the findings"});
  const hidden = new Set();
  const refresh = () => {
    const wanted = search.value.trim().toLowerCase();
    const matching = findings.filter(finding => !hidden.has(finding.severity)
      && [finding.rule, finding.message, finding.name, finding.globalId, finding.entity, `#${finding.instance}`]
        .some(text => text?.toLowerCase().includes(wanted)));
    list.replaceChildren(...matching.length ? groups(workspace, model, matching) : [el("p", {className: "muted"}, "No finding matches.")]);
  };
  const toggles = Object.entries(SEVERITIES).map(([severity, {noun, tone}]) => {
    const count = findings.filter(finding => finding.severity === severity).length;
    const onchange = () => {
      if (!hidden.delete(severity)) hidden.add(severity);
      refresh();
    };
    return count > 0 && el("label", {className: `toggle ${tone}`}, el("input", {type: "checkbox", checked: true, onchange}), counted(count, noun));
  });
  search.oninput = refresh;
  const verdict = notice(`verdict ${conforms ? "good" : "bad"}`,
    el("b", {}, `${model.name} ${conforms ? "conforms" : "does not conform"}`),
    el("small", {}, `${counted(model.instances, "instance")} of ${model.schema}${findings.length ? "" : ", and nothing to report"}`));
  const next = el("p", {}, el("a", {href: "#elements"}, "Browse its elements"), " or ", el("a", {href: "#query"}, "query it"), ".");
  body.replaceChildren(verdict, ...notes.map(note => notice("warn", note)),
    ...specifications.length ? [specificationTable(specifications)] : [],
    ...findings.length ? [el("div", {className: "toolbar"}, toggles, search), list] : [next]);
  refresh();
}

function groups(workspace, model, findings) {
  const byRule = new Map();
  for (const finding of findings) {
    const key = `${finding.severity} ${finding.rule}`;
    if (!byRule.has(key)) byRule.set(key, []);
    byRule.get(key).push(finding);
  }
  const rank = group => Object.keys(SEVERITIES).indexOf(group[0].severity);
  return [...byRule.values()].sort((a, b) => rank(a) - rank(b) || b.length - a.length).map((group, position) => {
    const {noun, tone} = SEVERITIES[group[0].severity];
    const rows = el("div");
    inBatches(rows, group, finding => row(model, finding), 10 + 40 * (byRule.size === 1));
    const meaning = el("p", {className: "meaning muted"});
    const ontoggle = async () => { meaning.textContent = await meaningOf(workspace, model, group[0].rule); };
    return el("details", {className: "rule", open: position < 8, ontoggle},
      el("summary", {},
        el("span", {className: `badge ${tone}`}, counted(group.length, noun)),
        el("b", {}, group[0].rule.split(/(?<=\.)/).flatMap(part => [el("wbr"), part]))),
      meaning, rows);
  });
}

function meaningOf(workspace, {schema}, id) {
  const key = `${schema} ${id}`;
  if (!meanings.has(key)) {
    meanings.set(key, workspace.fetch("/_/rule", {id, schema}).then(response => response.json()).then(sentences => sentences.join(" "), () => ""));
  }
  return meanings.get(key);
}

/** The findings about an element, and about its properties, type and geometry. Null if its model cannot be checked. */
export async function findingsOn(workspace, iri, globalId) {
  const model = workspace.models.filter(each => each.instances && iri.startsWith(each.base)).sort((a, b) => b.base.length - a.base.length)[0];
  if (!model) return null;
  const report = await reportOf(workspace, model);
  report.owners ??= workspace
    .fetch("/_/owners", {model: model.base}, {method: "POST", body: [...new Set(report.findings.map(finding => finding.instance))].join()})
    .then(response => response.json());
  const instances = new Set((await report.owners).flatMap(group => group.globalIds.includes(globalId) ? group.instances : []));
  const own = report.findings.filter(finding => finding.globalId === globalId || instances.has(finding.instance));
  return own.length
    ? el("div", {}, el("h2", {}, "Findings"), groups(workspace, model, own))
    : el("p", {className: "clean"}, "No findings");
}

function row(model, finding) {
  const subject = finding.instance === null ? "" : `#${finding.instance} ${finding.entity ?? ""}`;
  const iri = finding.entity && finding.instance !== null && `${model.base}${finding.entity}_${finding.instance}`;
  return el("div", {className: "finding"},
    el("div", {},
      iri ? el("a", {href: resourceLink(iri)}, subject) : subject || "The file",
      el("small", {}, [finding.line && `line ${number(finding.line)}`, finding.name].filter(Boolean).join(" · "))),
    el("p", {}, finding.message));
}

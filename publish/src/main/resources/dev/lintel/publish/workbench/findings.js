// The report of one model, grouped by rule.
import {resourceLink} from "./api.js";
import {requestReport, specificationTable, warnings, whenChanged} from "./checks.js";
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
    const [report, notes] = await request("json").then(async response => [await response.json(), warnings(response)]).catch(error => {
      if (!signal.aborted) shown = undefined;
      throw error;
    });
    render(model, report.files[0], notes);
    byId("findings-downloads").append(...downloads(model.name.replace(/.*[/\\]|\.\w+$/g, "") + "-findings", FORMATS, request, failed));
  });
}

function render(model, {conforms, specifications, findings}, notes) {
  const list = el("div");
  const search = el("input", {type: "search", placeholder: "Filter by rule, name or message", ariaLabel: "Filter the findings"});
  const hidden = new Set();
  const refresh = () => {
    const wanted = search.value.trim().toLowerCase();
    const matching = findings.filter(finding => !hidden.has(finding.severity)
      && [finding.rule, finding.message, finding.name, finding.globalId, finding.entity, `#${finding.instance}`]
        .some(text => text?.toLowerCase().includes(wanted)));
    list.replaceChildren(...matching.length ? groups(model, matching) : [el("p", {className: "muted"}, "No finding matches.")]);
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

function groups(model, findings) {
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
    return el("details", {className: "rule", open: position < 8},
      el("summary", {},
        el("span", {className: `badge ${tone}`}, counted(group.length, noun)),
        el("b", {}, group[0].rule.split(/(?<=\.)/).flatMap(part => [el("wbr"), part]))),
      rows);
  });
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

// Chooses the workspace and the section, and takes dropped files.
import {resourceLink, Workspace} from "./api.js";
import {byId, counted, el, facts, number, option} from "./dom.js";
import * as elements from "./elements.js";
import {chooseIds} from "./checks.js";
import * as findings from "./findings.js";
import * as query from "./query.js";

const sections = {start: {show: showStart}, findings, elements, query};
const picker = byId("workspace");
let served;
let dropped;
let current;

function say(className, words) {
  Object.assign(byId("status"), {className, textContent: words, hidden: !words});
}

function show() {
  const [, name, argument = ""] = location.hash.match(/^#(\w+)(?:=(.*))?$/) ?? [];
  const section = Object.hasOwn(sections, name) ? name : "start";
  for (const link of document.querySelectorAll(".menu a")) {
    link.ariaCurrent = link.hash === `#${section}` ? "page" : null;
    byId(`${link.hash.slice(1)}-panel`).hidden = !link.ariaCurrent;
  }
  sections[section].show(current, decodeURIComponent(argument));
}

function use(workspace, section) {
  current = workspace;
  picker.replaceChildren(...[
    served.models.length && option("", served.models.length === 1 ? served.models[0].name : "All served data"),
    dropped && option(dropped.key, `${dropped.models[0].name} (yours)`),
  ].filter(Boolean));
  picker.value = current.key;
  picker.hidden = !picker.length;
  sessionStorage.setItem("upload", current.key);
  history.replaceState(null, "", section ?? location.hash);
  show();
}

function showStart(workspace) {
  const row = model => el("tr", {},
    el("th", {scope: "row"}, el("a", {href: resourceLink(model.base)}, model.name), el("small", {}, model.base)),
    el("td", {}, model.schema),
    el("td", {className: "number"}, model.instances ? number(model.instances) : ""),
    el("td", {className: "number"}, model.instances ? el("a", {href: `#findings=${encodeURIComponent(model.base)}`}, "Findings") : ""));
  const heads = [["Name", ""], ["Schema", ""], ["Instances", "number"], ["", ""]];
  byId("models").replaceChildren(...workspace.models.length ? [
    el("h2", {}, workspace.key ? "Your file" : "Served here", el("span", {className: "count"}, counted(workspace.graphs, "graph"))),
    el("table", {className: "models"},
      el("thead", {}, el("tr", {}, heads.map(([head, className]) => el("th", {className}, head)))),
      el("tbody", {}, workspace.models.map(row))),
  ] : []);
  byId("upload-limit").textContent = workspace.uploadLimit;
  byId("services").replaceChildren(...facts([
    ["SPARQL endpoint", el("code", {}, `${location.origin}/sparql`)],
    ["Validation", el("code", {}, `curl --data-binary @model.ifc ${location.origin}/validate`)],
    ["Limits", `Read-only. A query may take ${workspace.queryLimit}.`],
  ]));
}

async function open(file) {
  say("notice busy", `Reading ${file.name} …`);
  await started;
  if (!served) return say("notice bad", "The server does not answer. Reload the page.");
  if (file.size > served.uploadBytes) {
    return say("notice bad", `${file.name} is larger than this server's limit of ${served.uploadLimit}.`);
  }
  try {
    const before = dropped;
    dropped = await Workspace.upload(file);
    say("", "");
    use(dropped, "#findings");
    await before?.fetch("/_/close", {}, {method: "POST"});
  } catch (error) {
    say("notice bad", error.message);
  }
}

function takeFiles() {
  const chooser = byId("file");
  const veil = byId("veil");
  addEventListener("click", event => event.target.closest(".choose") && chooser.click());
  chooser.onchange = () => {
    if (chooser.files.length) open(chooser.files[0]);
    chooser.value = "";
  };
  addEventListener("dragover", event => { veil.hidden = !drops.holdsFiles(event); });
  veil.ondragleave = () => { veil.hidden = true; };
  drops.take = files => {
    veil.hidden = true;
    if (files.length && [...files].every(file => /\.ids$/i.test(file.name))) chooseIds(files);
    else if (files.length === 1) open(files[0]);
    else say("notice bad", "Drop one file at a time.");
  };
  // The user may have chosen or dropped a file before this script had loaded.
  chooser.onchange();
  if (drops.early) drops.take(drops.early);
}

async function start() {
  served = await Workspace.load("");
  const key = sessionStorage.getItem("upload");
  dropped = key ? await Workspace.load(key).catch(() => undefined) : undefined;
  picker.onchange = () => use(picker.value ? dropped : served, location.hash.split("=")[0]);
  addEventListener("hashchange", () => {
    say("", "");
    show();
  });
  use(dropped ?? served);
}

const started = start().catch(error => say("notice bad", error.message));
takeFiles();

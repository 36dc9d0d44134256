// The language switch, the search box and the deeper levels of the class tree. Every page can be read without them.
"use strict";
(() => {
  const root = new URL(".", document.currentScript.src);
  const online = location.protocol !== "file:";
  // These ids start with "_", which the id of an allowed value never does.
  const switcher = document.getElementById("_language");
  const box = document.getElementById("_search");
  const results = document.getElementById("_results");
  const MOST_RESULTS = 40;

  // Links name index.html so that they work from disk. On a server the address is better without it.
  if (online && location.pathname.endsWith("/index.html")) {
    history.replaceState(null, "", "./" + location.search + location.hash);
  }

  function element(name, text) {
    const made = document.createElement(name);
    made.textContent = text;
    return made;
  }

  /** Data comes as a script and not as JSON, because a page opened from disk may not fetch. */
  function load(file) {
    return new Promise((onload, onerror) => {
      document.head.append(Object.assign(document.createElement("script"), { src: new URL(file, root), onload, onerror }));
    });
  }

  // Language

  /** The same language, else one that differs only in region, else the library's own, which comes first. */
  function closest(tags, wanted) {
    const primary = (tag) => tag.split("-")[0];
    return Math.max(0, tags.includes(wanted) ? tags.indexOf(wanted) : tags.map(primary).indexOf(primary(wanted)));
  }

  function menuLanguage() {
    const wanted = (switcher?.value ?? document.documentElement.lang).split("-")[0];
    return ["de", "fr", "nl"].includes(wanted) ? wanted : "en";
  }

  function showLanguage() {
    for (const group of document.querySelectorAll(".translated")) {
      const versions = [...group.children];
      const shown = closest(versions.map((version) => version.lang), switcher.value);
      versions.forEach((version, i) => { version.hidden = i !== shown; });
    }
    const menus = menuLanguage();
    for (const phrase of document.querySelectorAll(".phrase")) {
      phrase.dataset.own ??= phrase.textContent;
      phrase.textContent = phrase.dataset[menus] ?? phrase.dataset.own;
    }
    document.documentElement.lang = menus;
    box.placeholder = document.getElementById("_prompt").textContent;
    for (const cell of document.querySelectorAll("td[data-label]")) {
      cell.dataset.label = cell.closest("table").tHead.rows[0].cells[cell.cellIndex].textContent;
    }
  }

  /** The choice travels in the links, so it can be shared and needs no storage in the browser. */
  function withLanguage(address) {
    const url = new URL(address, location.href);
    if (switcher && switcher.selectedIndex > 0) url.searchParams.set("lang", switcher.value);
    else url.searchParams.delete("lang");
    return url.href;
  }

  function applyLanguage() {
    showLanguage();
    for (const link of document.querySelectorAll('a[href*=".html"]:not([rel])')) link.href = withLanguage(link.href);
  }

  if (switcher) {
    const asked = new URLSearchParams(location.search).get("lang") ?? "";
    switcher.selectedIndex = asked ? closest([...switcher.options].map((option) => option.value), asked) : 0;
    switcher.hidden = false;
    if (switcher.selectedIndex > 0) applyLanguage();
    switcher.addEventListener("change", () => {
      applyLanguage();
      history.replaceState(null, "", withLanguage(location.href));
    });
  }

  // Search

  /** Without case, accents and separators, so that "fire rating" finds FireRating and "warme" finds Wärme. */
  const fold = (text) => text.normalize("NFKD").toLowerCase().replace(/[\u0300-\u036f\s_.-]+/g, "");
  let entries = null;
  let requested = false;

  const phrase = (english) => window.searchPhrases.find((each) => each.en === english)[menuLanguage()];

  function loadIndex() {
    if (requested) return;
    requested = true;
    load("search-index.js").then(() => {
      entries = window.searchIndex.map(([kind, name, path, context, labels, definitions, ...synonyms]) => ({
        kind, name, path, context, labels, definitions,
        names: [name, ...Object.values(labels), ...synonyms].map(fold),
        near: fold(context),
        rest: fold(Object.values(definitions).join("|")),
      }));
      search();
    }, () => {
      requested = false;
      open([element("p", "The search index could not be loaded.")]);
    });
  }

  /** Lower is better; Infinity means that it does not match. Every word must be somewhere. */
  function rank(entry, whole, words) {
    if (entry.names.includes(whole)) return 0;
    if (entry.names.some((name) => name.startsWith(whole))) return 1;
    const place = (word) => entry.names.some((name) => name.includes(word)) ? 0
      : entry.near.includes(word) ? 1 : entry.rest.includes(word) ? 4 : Infinity;
    return 2 + words.reduce((sum, word) => sum + place(word), 0) / words.length;
  }

  function inLanguage(texts) {
    const tags = Object.keys(texts);
    return texts[tags[closest(tags, switcher ? switcher.value : "")]] ?? "";
  }

  function option(entry, i) {
    const link = document.createElement("a");
    const label = inLanguage(entry.labels) || entry.name;
    const details = [label === entry.name ? "" : entry.name, entry.context, inLanguage(entry.definitions)];
    Object.assign(link, { id: "_result-" + i, href: withLanguage(new URL(entry.path, root)), tabIndex: -1 });
    link.setAttribute("role", "option");
    link.append(element("b", label), element("i", phrase(entry.kind)), element("small", details.filter(Boolean).join(" · ")));
    return link;
  }

  function open(children) {
    results.replaceChildren(...children);
    results.hidden = children.length === 0;
    results.scrollTop = 0;
    box.setAttribute("aria-expanded", String(!results.hidden));
    select(0);
  }

  const options = () => [...results.querySelectorAll("a")];

  function select(index) {
    const all = options();
    const chosen = all[(index + all.length) % all.length];
    all.forEach((link) => link.setAttribute("aria-selected", String(link === chosen)));
    box.setAttribute("aria-activedescendant", chosen ? chosen.id : "");
    chosen?.scrollIntoView({ block: "nearest" });
  }

  function search() {
    const words = box.value.split(/\s+/).map(fold).filter(Boolean);
    if (words.length === 0) return open([]);
    if (!entries) return loadIndex();
    const found = entries
      .map((entry) => ({ entry, rank: rank(entry, words.join(""), words) }))
      .filter((hit) => hit.rank < Infinity)
      .sort((a, b) => a.rank - b.rank || a.entry.name.length - b.entry.name.length);
    const shown = found.slice(0, MOST_RESULTS).map((hit, i) => option(hit.entry, i));
    if (found.length === 0) shown.push(element("p", phrase("Nothing matches.")));
    if (found.length > MOST_RESULTS) {
      shown.push(element("p", phrase("%s more. Add a word to narrow the search.").replace("%s", found.length - MOST_RESULTS)));
    }
    open(shown);
  }

  box.parentElement.hidden = false;
  box.addEventListener("focus", () => { loadIndex(); search(); });
  box.addEventListener("input", search);
  box.addEventListener("keydown", (event) => {
    // While Japanese or Chinese is being composed, these keys belong to the input method.
    if (event.isComposing) return;
    const current = options().findIndex((link) => link.getAttribute("aria-selected") === "true");
    if (event.key === "ArrowDown") select(current + 1);
    else if (event.key === "ArrowUp") select(current - 1);
    else if (event.key === "Enter") options()[current]?.click();
    else if (event.key === "Escape") open([]);
    else return;
    event.preventDefault();
  });
  for (const type of ["click", "focusin"]) {
    document.addEventListener(type, (event) => { if (!box.parentElement.contains(event.target)) open([]); });
  }
  document.addEventListener("keydown", (event) => {
    if (event.key === "/" && event.target !== box) {
      event.preventDefault();
      box.focus();
    }
  });

  // The class tree

  const MOST_SUBCLASSES = 1000;
  let subclasses = null;

  /** The classes by the position of their parent. */
  async function loadTree() {
    await load("class-tree.js");
    const byParent = new Map();
    window.classTree.forEach(([parent, code, path, labels], i) => {
      if (!byParent.has(parent)) byParent.set(parent, []);
      byParent.get(parent).push({ position: i + 1, code, path, labels });
    });
    return byParent;
  }

  function classItem({ position, code, path, labels }, byParent) {
    const link = Object.assign(element("a", ""), { href: withLanguage(new URL(path + "/index.html", root)) });
    const versions = Object.entries(labels).map(([tag, label]) => Object.assign(element("span", label || code), { lang: tag }));
    const shown = closest(Object.keys(labels), switcher?.value ?? "");
    versions.forEach((version, i) => { version.hidden = i !== shown; });
    link.append(...(versions.length > 0 ? versions : [code]));
    link.classList.toggle("translated", versions.length > 1);
    const line = versions.length > 0 ? [link, " ", element("code", code)] : [link];
    const item = element("li", "");
    if (byParent.has(position)) {
      const details = item.appendChild(element("details", ""));
      details.dataset.class = position;
      const count = Object.assign(element("span", byParent.get(position).length), { className: "count" });
      details.appendChild(element("summary", "")).append(...line, " ", count);
    } else {
      item.append(...line);
    }
    return item;
  }

  // A toggle event does not bubble, so it is caught on its way down.
  document.addEventListener("toggle", async ({ target }) => {
    if (!target.open || !target.dataset.class || target.querySelector("ul")) return;
    const list = target.appendChild(element("ul", ""));
    const byParent = await (subclasses ??= loadTree());
    const all = byParent.get(Number(target.dataset.class));
    list.append(...all.slice(0, MOST_SUBCLASSES).map((each) => classItem(each, byParent)));
    if (all.length > MOST_SUBCLASSES) {
      const more = Object.assign(element("a", "…"), { href: target.querySelector("a").href });
      list.appendChild(element("li", "")).append(more);
    }
  }, true);

  // Copying an IRI

  for (const button of navigator.clipboard ? document.querySelectorAll(".address button") : []) {
    button.hidden = false;
    button.addEventListener("click", async () => {
      await navigator.clipboard.writeText(button.previousElementSibling.textContent);
      button.classList.add("done");
    });
  }
})();

// The spatial tree. A branch is fetched when it is first opened.
import {resourceLink} from "./api.js";
import {el, notice, number, quietButton} from "./dom.js";

const PAGE = 200;
/** The tree opens by itself down to the storeys. */
const OPENED = ["IfcProject", "IfcSite", "IfcBuilding", "IfcFacility", "IfcRoad", "IfcRailway", "IfcBridge"];

export class Tree {
  #workspace;
  /** For each branch's id, the function that opens it at a child's position. */
  #openers = new Map();

  constructor(workspace) {
    this.#workspace = workspace;
    this.element = el("ul", {className: "spatial"});
    this.ready = this.#level("", this.element)(0);
  }

  /** Opens the branches that lead to an element. */
  async reveal(iri, signal) {
    await this.ready;
    const path = await (await this.#workspace.fetch("/_/path", {iri}, {signal})).json();
    let parent = "";
    for (const {id, position} of path) {
      await this.#openers.get(parent)(position);
      parent = id;
    }
  }

  #level(id, list, onOpen = () => {}) {
    const pages = new Map();
    const load = offset => {
      if (!pages.has(offset)) pages.set(offset, this.#page(id, offset).then(page => place(offset, page), error => {
        pages.delete(offset);
        list.append(el("li", {}, notice("bad", error.message)));
      }));
      return pages.get(offset);
    };
    // Pages can come in any order, so each gap between them gets a button.
    const shown = new Map();
    const place = (offset, {total, items}) => {
      shown.set(offset, items);
      const rows = [];
      for (let at = 0; at < total; at += PAGE) {
        if (shown.has(at)) rows.push(...shown.get(at));
        else if (!at || shown.has(at - PAGE)) rows.push(el("li", {}, quietButton(`Show more (from ${number(at + 1)} of ${number(total)})`, () => load(at))));
      }
      list.replaceChildren(...rows);
    };
    const open = position => {
      onOpen();
      return load(position - position % PAGE);
    };
    this.#openers.set(id, open);
    return open;
  }

  async #page(parent, offset) {
    const {total, branches} = await (await this.#workspace.fetch("/_/tree", {parent, offset})).json();
    const items = branches.map(branch => this.#branch(branch));
    const first = branches.filter(branch => branch.size && OPENED.includes(branch.class));
    if (first.length <= 3) await Promise.all(first.map(branch => this.#openers.get(branch.id)(0)));
    return {total, items};
  }

  #branch({id, name, size, iri, globalId, class: type}) {
    const count = size > 0 && el("span", {className: "size"}, number(size));
    if (!size) return el("li", {}, el("div", {className: "branch leaf"}, link(iri, name || globalId, type)));
    const children = el("ul", {hidden: true});
    const show = shown => {
      children.hidden = !shown;
      toggle.ariaExpanded = String(shown);
    };
    const open = this.#level(id, children, () => show(true));
    const onclick = () => children.hidden ? open(0) : show(false);
    const toggle = el("button", {type: "button", className: "twisty", ariaExpanded: "false", ariaLabel: `Contents of ${name || globalId}`, onclick});
    const label = iri ? link(iri, name || globalId, type) : el("span", {className: "folder", onclick}, name);
    return el("li", {}, el("div", {className: "branch"}, toggle, label, count), children);
  }
}

const link = (iri, name, type) => el("a", {href: resourceLink(iri), title: `${name} (${type})`}, name, " ", el("small", {}, type));

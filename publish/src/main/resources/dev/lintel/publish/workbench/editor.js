// Ace, set up for SPARQL. The page's policy allows no inline style, so Ace's rules come from ace.css and its colours from workbench.css.
import {latest} from "./dom.js";

const KEYWORDS = `SELECT ASK CONSTRUCT DESCRIBE WHERE PREFIX BASE FROM NAMED DISTINCT REDUCED AS OPTIONAL UNION MINUS GRAPH FILTER
  BIND VALUES UNDEF EXISTS NOT IN GROUP BY HAVING ORDER ASC DESC LIMIT OFFSET SEPARATOR`.split(/\s+/);
const FUNCTIONS = `COUNT SUM MIN MAX AVG SAMPLE GROUP_CONCAT STR LANG LANGMATCHES DATATYPE BOUND IRI IF COALESCE ABS ROUND CEIL FLOOR
  CONCAT STRLEN SUBSTR UCASE LCASE CONTAINS STRSTARTS STRENDS STRBEFORE STRAFTER REPLACE REGEX YEAR MONTH DAY NOW
  isIRI isBlank isLiteral isNumeric sameTerm`.split(/\s+/);
const NAME_CHARACTER = /[\w:?$\-\u00c0-\uffff]/;

ace.config.set("useStrictCSP", true);
const {Range} = ace.require("ace/range");
const {Mode} = ace.require("ace/mode/text");
const {TextHighlightRules} = ace.require("ace/mode/text_highlight_rules");

/** Ace's own SPARQL mode finds keywords inside names, and takes the < of an IRI for an operator. */
function sparqlMode() {
  const rules = new TextHighlightRules();
  const word = rules.createKeywordMapper({keyword: [...KEYWORDS, "a", "true", "false"].join("|"), support: FUNCTIONS.join("|")}, "text", true);
  rules.$rules = {start: [
    {token: "comment", regex: /#.*/},
    {token: "entity", regex: /<[^\s<>"{}]*>/},
    {token: "string", regex: /"""/, next: [{token: "string", regex: /"""/, next: "start"}, {defaultToken: "string"}]},
    {token: "string", regex: /"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?/},
    {token: "variable", regex: /[?$][\w\u00c0-\uffff]+/},
    {token: "entity", regex: /(?:[A-Za-z\u00c0-\uffff][\w.\-\u00c0-\uffff]*)?:[\w%\-\u00c0-\uffff]*/},
    {token: "constant", regex: /\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/},
    {token: word, regex: /[A-Za-z_]\w*/},
    {token: "paren.lparen", regex: /[[({]/},
    {token: "paren.rparen", regex: /[\])}]/},
  ]};
  rules.normalizeRules();
  const mode = Object.assign(new Mode(), {$highlightRules: rules, lineCommentStart: "#"});
  mode.$behaviour = mode.$defaultBehaviour;
  return mode;
}

/** What can be written, and the names of sets and properties, which are offered between quotes. */
async function loadTerms(workspace) {
  const terms = await (await workspace.fetch("/_/terms")).json();
  const written = ({iri, kind, path}) => {
    const short = workspace.shorten(iri);
    if (short !== iri && /^[^:]+:[\p{L}\d_][\p{L}\d_-]*$/u.test(short)) return [{value: short, meta: kind, score: (kind === "attribute" ? 1 : 2) - short.length / 200}];
    return path ? [{caption: path.replaceAll("/", ":"), value: `<${iri}>`, meta: kind, score: 2}] : [];
  };
  return {
    code: [
      ...Object.keys(workspace.prefixes).map(prefix => ({value: `${prefix}:`, meta: "prefix", score: 4})),
      ...KEYWORDS.map(value => ({value, meta: "keyword", score: 3})),
      ...FUNCTIONS.map(value => ({value, meta: "function", score: 3})),
      ...terms.flatMap(written),
    ],
    names: terms.filter(term => term.name).map(({name, kind}) => ({caption: name, value: JSON.stringify(name).slice(1, -1), meta: kind})),
  };
}

export class Editor {
  #ace;
  #terms;
  #marker;
  #timer;
  #workspace;
  #check = latest(() => this.#mark({}));

  /** `onEdit` is called for what the user types, and not when `text` is set. */
  constructor(element, problem, {onEdit, onRun}) {
    this.problem = problem;
    this.#ace = ace.edit(element, {
      minLines: 11, maxLines: 28, tabSize: 2, fontSize: "14px",
      showPrintMargin: false, showFoldWidgets: false, displayIndentGuides: false, useWorker: false,
      enableBasicAutocompletion: true, enableLiveAutocompletion: true,
    });
    this.#ace.session.setMode(sparqlMode());
    this.#ace.renderer.setScrollMargin(8, 8);
    this.#ace.textInput.getElement().ariaLabel = "SPARQL query";
    this.#ace.completers = [{identifierRegexps: [NAME_CHARACTER], getCompletions: (editor, session, at, prefix, done) =>
      this.#complete(at, prefix).then(found => done(null, found), () => done(null, []))}];
    // Tab leaves the editor, as it does any other field.
    this.#ace.commands.bindKeys({"Tab": null, "Shift-Tab": null});
    this.#ace.commands.addCommand({name: "run", bindKey: {win: "Ctrl-Enter", mac: "Command-Enter|Ctrl-Enter"}, exec: () => {
      this.#ace.completer?.detach();
      onRun();
    }});
    this.#ace.on("change", () => {
      this.#mark({});
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#checkSyntax(), 600);
      if (!this.setting) onEdit();
    });
  }

  get text() {
    return this.#ace.getValue();
  }

  set text(text) {
    this.setting = true;
    this.#ace.setValue(text, -1);
    this.setting = false;
  }

  use(workspace) {
    this.#workspace = workspace;
    this.#terms = undefined;
    this.#ace.resize();
  }

  async #complete({row, column}, prefix) {
    const {code, names} = await (this.#terms ??= loadTerms(this.#workspace));
    const type = this.#ace.session.getTokenAt(row, column)?.type;
    if (type === "comment") return [];
    if (type === "string") return names;
    if (!/^[?$]/.test(prefix)) return code;
    return [...new Set(this.text.match(/[?$][\w\u00c0-\uffff]+/g))].filter(value => value !== prefix).map(value => ({value, meta: "variable"}));
  }

  #checkSyntax() {
    this.#check(async signal => {
      const response = await this.#workspace.fetch("/_/syntax", {}, {method: "POST", body: this.text, signal});
      this.#mark(this.text.trim() ? await response.json() : {});
    });
  }

  /** Underlines the word at the error's column, or the whole line if the column is not known. */
  #mark({line, column, message}) {
    const {session} = this.#ace;
    session.removeMarker(this.#marker);
    this.problem.textContent = message ? `${line ? `Line ${line}: ` : ""}${message}` : "";
    if (!line) return session.clearAnnotations();
    const row = Math.min(line, session.getLength()) - 1;
    const text = session.getLine(row);
    const start = column ? Math.min(column, text.length) - 1 : Math.max(text.search(/\S/), 0);
    const end = column ? start + Math.max(text.slice(start).search(/\s|$/), 1) : text.length;
    this.#marker = session.addMarker(new Range(row, start, row, end), "syntax-error", "text");
    session.setAnnotations([{row, text: message, type: "error"}]);
  }
}

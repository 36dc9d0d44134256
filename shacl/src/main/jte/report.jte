@import dev.lintel.model.internal.text.Hint
@import dev.lintel.model.internal.text.Printable
@import dev.lintel.rules.internal.check.Words
@import dev.lintel.shacl.internal.report.FileResults
@import java.util.List
@param List<FileResults> files
!{String subject = files.size() == 1 ? Printable.of(files.get(0).file()) : Words.count(files.size(), "file");}
!{boolean conforms = files.stream().allMatch(FileResults::conforms);}
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${subject}: validation report</title>
<style>
:root { color-scheme: light dark; --ink: #1c2430; --quiet: #5a6675; --line: #dde2e8; --paper: #fff; --tint: #f4f6f8; }
@media (prefers-color-scheme: dark) {
  :root { --ink: #e4e8ee; --quiet: #9aa6b5; --line: #333c48; --paper: #151a21; --tint: #1e252e; }
}
body { font: 15px/1.5 system-ui, sans-serif; color: var(--ink); background: var(--paper); max-width: 70rem; margin: 2rem auto; padding: 0 1rem; }
h1 { font-size: 1.6rem; margin: 0 0 .4rem; }
h2 { font-size: 1.1rem; margin: 2rem 0 0; }
h3 { font-size: 1rem; margin: 1.25rem 0 0; }
h1, h2, h3, td, summary, li { overflow-wrap: anywhere; }
.quiet, th, code { color: var(--quiet); }
.badge { color: #fff; border-radius: .25rem; padding: .1rem .5rem; font-size: .85rem; font-weight: 600; }
.pass { background: #1b7343; }
.violation { background: #b3261e; }
.warning { background: #8a5a00; }
.info { background: #2b5fa3; }
form { display: flex; flex-wrap: wrap; gap: .5rem 1.5rem; background: var(--tint); padding: .75rem 1rem; border-radius: .4rem; }
form[hidden] { display: none; }
select { font: inherit; max-width: 70vw; }
details { border: 1px solid var(--line); border-radius: .4rem; margin: .75rem 0; }
summary { padding: .6rem 1rem; cursor: pointer; }
.specification > p, .specification > ol { margin: 0 1rem .6rem; }
.specification > p { white-space: pre-line; }
.score { float: right; margin-left: 1rem; }
.sentence { display: block; clear: both; padding-top: .3rem; }
progress { appearance: none; width: 8rem; height: .6rem; border: 0; border-radius: .3rem; overflow: hidden; background: #b3261e; }
progress::-webkit-progress-bar { background: none; }
progress::-webkit-progress-value { background: #3fae6f; }
progress::-moz-progress-bar { background: #3fae6f; }
pre { margin: 0; padding: .6rem 1rem; background: var(--tint); white-space: pre-wrap; overflow-wrap: anywhere; font-size: .85rem; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; }
th, td { text-align: left; vertical-align: top; padding: .4rem 0 .4rem 1rem; border-top: 1px solid var(--line); }
th { font-size: .8rem; }
th:first-child { width: 3.5rem; }
th:nth-child(2) { width: 32%; }
td:last-child { padding-right: 1rem; }
</style>
</head>
<body>
<h1>${subject}</h1>
<p><span class="badge ${conforms ? "pass" : "violation"}">${conforms ? "Conforms" : "Does not conform"}</span> ${FileResults.tally(files)}</p>
<form hidden>
<label>Severity <select id="severity"><option value="">all</option></select></label>
<label>Rule <select id="rule"><option value="">all</option></select></label>
</form>
<main>
@for(FileResults file : files)
@template.fileResults(file = file)
@endfor
<p id="none" hidden>No finding has this severity and this rule.</p>
</main>
<p class="quiet">Checked by Lintel.@if(files.stream().anyMatch(file -> file.namesAnIndexedRule())) ${Hint.EXPLAIN_RULE.text()} tells what a rule means.@endif</p>
<script>
const groups = [...document.querySelectorAll("details")];
const filters = [...document.querySelectorAll("select")];
for (const filter of filters) {
  for (const value of [...new Set(groups.map(group => group.dataset[filter.id]))].sort()) {
    filter.add(new Option(value));
  }
  filter.addEventListener("change", applyFilters);
}
function applyFilters() {
  const chosen = filters.filter(filter => filter.value);
  for (const group of groups) {
    group.hidden = chosen.some(filter => filter.value !== group.dataset[filter.id]);
  }
  for (const file of document.querySelectorAll("section")) {
    file.hidden = chosen.length > 0 && !file.querySelector("details:not([hidden])");
  }
  document.getElementById("none").hidden = groups.some(group => !group.hidden);
}
document.querySelector("form").hidden = groups.length === 0;
</script>
</body>
</html>

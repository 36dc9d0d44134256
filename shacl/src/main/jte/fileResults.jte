@import dev.lintel.model.internal.text.Printable
@import dev.lintel.rules.internal.check.Words
@import dev.lintel.shacl.internal.check.Result
@import dev.lintel.shacl.internal.check.SpecificationOutcome
@import dev.lintel.shacl.internal.report.FileResults
@import dev.lintel.shacl.internal.report.HtmlReport
@import java.util.List
@param FileResults file
<section><h2>${Printable.of(file.file())}</h2><p class="quiet">${file.description()}: ${FileResults.tally(List.of(file))}</p>
@for(List<SpecificationOutcome> ids : file.specificationsByIds())
<h3>${Printable.of(FileResults.tallyOfIds(ids))}</h3>
@for(SpecificationOutcome outcome : ids)
@template.specification(outcome = outcome)
@endfor
@endfor
@if(!file.specifications().isEmpty() && !file.otherGroups().isEmpty())
<h3>Other findings</h3>
@endif
@for(List<Result> group : file.otherGroups())
!{Result first = group.get(0);}
!{String severity = first.severity().label();}
!{String rule = Printable.of(first.rule());}
<details data-severity="${severity}" data-rule="${rule}" open="${group.size() <= HtmlReport.OPEN_UP_TO}"><summary><span class="badge ${severity}">${severity}</span> <b>${rule}</b> <span class="quiet">${Words.count(group.size(), "finding")}</span></summary>
@if(!first.quotation().isEmpty())
<pre>${Printable.of(first.quotation())}</pre>
@endif
@template.findings(results = group)
</details>
@endfor
</section>

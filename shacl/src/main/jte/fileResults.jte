@import dev.lintel.model.internal.text.Printable
@import dev.lintel.rules.internal.check.Words
@import dev.lintel.shacl.internal.check.Result
@import dev.lintel.shacl.internal.report.FileResults
@import dev.lintel.shacl.internal.report.HtmlReport
@import java.util.List
@param FileResults file
<section><h2>${Printable.of(file.file())}</h2><p class="quiet">${file.description()}: ${FileResults.tally(List.of(file))}</p>
@for(List<Result> group : file.groups())
!{Result first = group.get(0);}
!{String severity = first.severity().label();}
!{String rule = Printable.of(first.rule());}
<details data-severity="${severity}" data-rule="${rule}" open="${group.size() <= HtmlReport.OPEN_UP_TO}"><summary><span class="badge ${severity}">${severity}</span> <b>${rule}</b> <span class="quiet">${Words.count(group.size(), "finding")}</span></summary>
@if(!first.quotation().isEmpty())
<pre>${Printable.of(first.quotation())}</pre>
@endif
<table><thead><tr><th>Line</th><th>Instance</th><th>What is wrong</th></tr></thead><tbody>
@for(Result result : group)
<tr><td>@if(result.line().isPresent())${result.line().getAsInt()}@endif</td><td>${Printable.of(HtmlReport.instance(result))}@if(result.globalId().isPresent())<br><code>${Printable.of(result.globalId().get())}</code>@endif</td><td>${Printable.of(result.detail())}</td></tr>
@endfor
</tbody></table></details>
@endfor
</section>

@import dev.lintel.model.internal.text.Printable
@import dev.lintel.shacl.internal.check.Result
@import dev.lintel.shacl.internal.report.HtmlReport
@import java.util.List
@param List<Result> results
<table><thead><tr><th>Line</th><th>Instance</th><th>What is wrong</th></tr></thead><tbody>
@for(Result result : results)
<tr><td>@if(result.line().isPresent())${result.line().getAsInt()}@endif</td><td>${Printable.of(HtmlReport.instance(result))}@if(result.globalId().isPresent())<br><code>${Printable.of(result.globalId().get())}</code>@endif</td><td>${Printable.of(result.detail())}</td></tr>
@endfor
</tbody></table>

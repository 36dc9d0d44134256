@import dev.lintel.ids.Requirement
@import dev.lintel.ids.Specification
@import dev.lintel.ids.internal.Phrases
@import dev.lintel.model.internal.text.Printable
@import dev.lintel.shacl.internal.check.Result
@import dev.lintel.shacl.internal.check.SpecificationOutcome
@import dev.lintel.shacl.internal.report.HtmlReport
@import java.util.List
@param SpecificationOutcome outcome
!{Specification specification = outcome.specification();}
!{String severity = outcome.passes() ? "pass" : "violation";}
!{String name = Printable.of(specification.name());}
!{List<Result> results = outcome.results();}
<details class="specification" data-severity="${severity}" data-rule="${name}" open="${!results.isEmpty() && results.size() <= HtmlReport.OPEN_UP_TO}"><summary><span class="badge ${severity}">${outcome.status()}</span> <b>${name}</b>
<span class="score">@if(outcome.applicable() > 0)<progress aria-label="Instances that pass" max="${outcome.applicable()}" value="${outcome.applicable() - outcome.failed()}"></progress> @endif<span class="quiet">${outcome.tally()}</span></span>
<span class="sentence">${Printable.of(specification.sentence())}</span></summary>
@for(String note : HtmlReport.notes(specification.description(), specification.instructions()))
<p class="quiet">${note}</p>
@endfor
@if(!specification.requirements().isEmpty())
<ol>
@for(int i = 0; i < specification.requirements().size(); i++)
!{Requirement requirement = specification.requirements().get(i);}
<li>It ${Printable.of(Phrases.demand(requirement))}: <b>${outcome.applicable() - outcome.byRequirement().getOrDefault(i + 1, List.of()).size()} of ${outcome.applicable()} pass</b>.
@for(String note : HtmlReport.notes(requirement.instructions(), requirement.uri()))
<br><span class="quiet">${note}</span>
@endfor
</li>
@endfor
</ol>
@endif
@if(!results.isEmpty())
@template.findings(results = results)
@endif
</details>

@import dev.lintel.publish.internal.chart.*
@import static dev.lintel.publish.internal.chart.Mark.percent
@import static dev.lintel.publish.internal.chart.Mark.pixels
@param Figure chart
<svg class="chart" height="${chart.height()}" role="img" aria-label="${chart.summary()}">
@for(Mark mark : chart.marks())
@if(mark instanceof Mark.Stroke stroke)
<line class="${stroke.cssClass()}" x1="${percent(stroke.x1())}" y1="${pixels(stroke.y1())}" x2="${percent(stroke.x2())}" y2="${pixels(stroke.y2())}"></line>
@elseif(mark instanceof Mark.Dot dot)
<circle class="${dot.cssClass()}" cx="${percent(dot.x())}" cy="${pixels(dot.y())}" r="${dot.radius()}"></circle>
@elseif(mark instanceof Mark.Label label)
<text class="${label.cssClass()}" x="${percent(label.x())}" y="${pixels(label.y())}" text-anchor="${label.anchor()}">${label.words()}</text>
@endif
@endfor
</svg>

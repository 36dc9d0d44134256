@import dev.lintel.publish.internal.server.ResourceView
@param ResourceView view
@param ResourceView.Piece piece
@if(piece.iri() != null)<a href="${view.href(piece.iri())}" data-iri="${piece.iri()}">${piece.text()}</a>@else${piece.text()}@endif
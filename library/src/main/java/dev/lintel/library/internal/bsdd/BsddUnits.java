package dev.lintel.library.internal.bsdd;

import dev.lintel.model.internal.file.Bundled;
import dev.lintel.model.library.internal.Place;
import dev.lintel.model.property.Unit;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The units that bSDD takes, which it knows only by the codes of its own list. */
final class BsddUnits {
    private static final Map<Unit, String> CODES = codes();

    private BsddUnits() {}

    private static Map<Unit, String> codes() {
        Map<Unit, String> codes = new LinkedHashMap<>();
        for (String code :
                Bundled.text(BsddUnits.class, "unit-codes.txt").strip().split(" \\| |\\R")) {
            Unit unit = Unit.parse(code);
            codes.merge(unit, code, (first, later) -> later.equals(unit.symbol()) ? later : first);
        }

        // In bSDD's list, "t" is the short ton and "°" is linked to the gradian.
        codes.put(Unit.parse("t"), "tonne");
        codes.put(Unit.parse("tonUS"), "t");
        codes.put(Unit.parse("°"), "deg");
        return codes;
    }

    static Optional<String> code(Unit unit) {
        return Optional.ofNullable(CODES.get(unit));
    }

    static Unit parse(String code, Place place) {
        if (code.equals("t")) {
            place.mended(
                    "the unit 't' was taken as the metric tonne, but in bSDD it is the short ton (907 kg); write 'tonne' for the metric one");
        }
        return Unit.parse(code);
    }
}

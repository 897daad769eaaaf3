package org.tactus.system.amalthea;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.tactus.core.diagnostics.Limits;

/** Chooses the C type of each label, from its data type and its size. */
final class LabelTypes {
    private static final int LARGEST_BYTES = 4096;

    /** A type. That of a label of over 8 bytes is a struct of bytes, which is a block. */
    record Type(String name, boolean isBlock) {}

    /** The name of the struct for each size in bytes. */
    final Map<Integer, String> blocks = new TreeMap<>();

    private final Model model;
    private final Names names;
    private final Omissions omissions;
    private final Map<Element, Optional<BigDecimal>> sizes = new HashMap<>();

    LabelTypes(Model model, Names names, Omissions omissions) {
        this.model = model;
        this.names = names;
        this.omissions = omissions;
    }

    Type of(Element label) {
        if (label.tag.equals("modeLabels")) {
            return new Type("int64_t", false);
        }
        BigDecimal size = bits(label, 0).orElse(BigDecimal.valueOf(Integer.SIZE));
        BigDecimal whole = size.divide(BigDecimal.valueOf(Byte.SIZE), 0, RoundingMode.CEILING);
        if (whole.compareTo(BigDecimal.valueOf(LARGEST_BYTES)) > 0) {
            omissions.add(Omission.HUGE_LABEL, label);
            return new Type("uint64_t", false);
        }
        int bytes = whole.intValue();
        if (bytes > Long.BYTES) {
            return new Type(blocks.computeIfAbsent(bytes, key -> names.fresh("bytes" + key)), true);
        }
        int width = Byte.SIZE * (bytes <= 1 ? 1 : Integer.highestOneBit(bytes - 1) * 2);
        String base = baseName(label).toLowerCase(Locale.ROOT);
        if (base.matches(".*(float|double|real).*|f32|f64") && width >= Float.SIZE) {
            return new Type(width == Float.SIZE ? "float" : "double", false);
        }
        boolean isSigned = base.matches("(s_?|signed.?)?(int|short|long).*|[si]\\d+");
        return new Type((isSigned ? "int" : "uint") + width + "_t", false);
    }

    /** Returns the name of the base type of a label that holds one number, or an empty text. */
    private String baseName(Element label) {
        Element owner = label;
        for (int i = 0; i < Limits.AMALTHEA_NESTING && owner.first("dataType").isPresent(); i++) {
            Optional<Element> definition = model.target(owner.first("dataType").get(), "typeDef", "typeDefinitions");
            if (definition.isEmpty()) {
                return "";
            }
            owner = definition.get();
        }
        return owner == label ? "" : owner.name();
    }

    private Optional<BigDecimal> bits(Element owner, int depth) {
        if (depth > Limits.AMALTHEA_NESTING) {
            throw owner.exceeds(
                    "the nesting of this type, which may contain itself,", Limits.AMALTHEA_NESTING + " levels");
        }
        if (!sizes.containsKey(owner)) {
            Optional<BigDecimal> size = owner.first("size")
                    .map(Quantities::bits)
                    .filter(stated -> stated.signum() > 0)
                    .or(() -> owner.first("dataType").flatMap(type -> bitsOfType(type, depth + 1)));
            sizes.put(owner, size);
        }
        return sizes.get(owner);
    }

    private Optional<BigDecimal> bitsOfType(Element type, int depth) {
        return switch (type.type()) {
            case "TypeRef" -> model.target(type, "typeDef", "typeDefinitions").flatMap(named -> bits(named, depth));
            case "Array" -> bits(type, depth).map(each -> each.multiply(Quantities.number(type, "numberElements")));
            case "Struct" -> {
                List<Element> entries = type.all("entries");
                yield entries.stream()
                        .map(entry -> bits(entry, depth).orElse(BigDecimal.valueOf(Integer.SIZE)))
                        .reduce(BigDecimal::add);
            }
            default -> Optional.empty();
        };
    }
}

package io.gridrcm.coordinator.internal.http;

import static java.util.Objects.requireNonNullElse;

import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Operand;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells which of a kind's operands each file of a request is, and sees that each gets what it needs. */
final class OperandNames {
    static final String PATH = "path";

    private final Kind kind;
    private final Map<Operand, List<String>> paths = new LinkedHashMap<>();
    private final Set<Operand> uploaded = new HashSet<>();

    /** Takes the operands' paths out of those parameters. */
    OperandNames(Kind kind, Map<String, List<String>> parameters) {
        this.kind = kind;
        for (Operand operand : kind.operands()) {
            List<String> given = new ArrayList<>();
            if (operand.equals(kind.operands().get(0))) {
                given.addAll(requireNonNullElse(parameters.remove(PATH), List.of()));
            }
            given.addAll(requireNonNullElse(parameters.remove(pathParameterOf(operand)), List.of()));
            if (given.size() > 1) {
                requireParts(operand);
            }
            if (!given.isEmpty()) {
                paths.put(operand, given);
            }
        }
    }

    static String pathParameterOf(Operand operand) {
        return operand.name() + "-" + PATH;
    }

    Map<Operand, List<String>> paths() {
        return paths;
    }

    boolean takesUploads() {
        return paths.size() < kind.operands().size();
    }

    boolean awaitsUploads() {
        return !missing().isEmpty();
    }

    /** A body that is no form is the one operand that has no path. */
    Operand takeBody() {
        List<Operand> missing = missing();
        if (missing.size() > 1) {
            throw Problem.badRequest(
                    kind.name() + " needs " + namesOf(missing) + "; send a form with a field for each");
        }
        return take(kind.operands().stream()
                .filter(operand -> !paths.containsKey(operand))
                .findFirst()
                .orElseThrow());
    }

    /** Where a kind has one operand, any field is that. */
    Operand takeField(String field) {
        return take(kind.operands().stream()
                .filter(operand ->
                        operand.name().equals(field) || kind.operands().size() == 1)
                .findFirst()
                .orElseThrow(() -> Problem.badRequest("the form's field " + Printable.quote(field)
                        + " is no operand of " + kind.name() + ", which takes " + namesOf(kind.operands()))));
    }

    void requireAll() {
        List<Operand> missing = missing();
        if (!missing.isEmpty()) {
            throw Problem.badRequest(kind.name() + " lacks " + namesOf(missing)
                    + "; send a form's field of that name, or " + pathParameterOf(missing.get(0)) + "=");
        }
    }

    private Operand take(Operand operand) {
        if (paths.containsKey(operand)) {
            throw Problem.badRequest(
                    operand.name() + ": the request has both a path and an upload; send one or the other");
        }
        if (!uploaded.add(operand)) {
            requireParts(operand);
        }
        return operand;
    }

    private List<Operand> missing() {
        return kind.operands().stream()
                .filter(operand -> operand.required() && !paths.containsKey(operand) && !uploaded.contains(operand))
                .toList();
    }

    private static void requireParts(Operand operand) {
        if (operand.type() != Operand.Type.MATRIX) {
            throw Problem.badRequest(operand.name() + ": given twice, and only a matrix may come in parts");
        }
    }

    private static String namesOf(List<Operand> operands) {
        return operands.stream().map(Operand::name).collect(Collectors.joining(" and "));
    }
}

package io.gridrcm.protocol.internal.message;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.module.SimpleModule;
import io.gridrcm.cut.internal.FindCentres;
import io.gridrcm.cut.internal.SolveOnOneCell;
import io.gridrcm.cut.internal.WeighCutEdges;
import io.gridrcm.metrics.internal.BoundBandwidth;
import io.gridrcm.metrics.internal.MeasureEnvelope;
import io.gridrcm.metrics.internal.MeasureFactor;
import io.gridrcm.metrics.internal.MeasureFronts;
import io.gridrcm.ordering.internal.OrderWhole;
import io.gridrcm.ordering.internal.dissection.DissectOnOneCell;
import io.gridrcm.ordering.internal.fill.CountColumnFactor;
import io.gridrcm.ordering.internal.fill.OrderColumns;
import io.gridrcm.ordering.internal.grid.LabelStep;
import io.gridrcm.sparse.internal.operation.Operation;
import io.gridrcm.sparse.internal.operation.UniteOnGrid;
import java.util.List;

/** Tells Jackson the cases of the sealed types that travel inside messages. It will build no others. */
public final class SealedTypes extends SimpleModule {
    static final List<Class<?>> FUSED = List.of(
            SolveOnOneCell.class,
            FindCentres.class,
            WeighCutEdges.class,
            DissectOnOneCell.class,
            OrderColumns.class,
            CountColumnFactor.class,
            MeasureFronts.class,
            BoundBandwidth.class,
            OrderWhole.class,
            MeasureEnvelope.class,
            MeasureFactor.class,
            UniteOnGrid.class);

    public SealedTypes() {
        registerSubtypes(ToCell.class.getPermittedSubclasses());
        registerSubtypes(ToDriver.class.getPermittedSubclasses());
        registerSubtypes(ToWorker.RunFileTask.class, EntriesTaken.class, Letter.Fragment.class);
        registerSubtypes(FileTask.class.getPermittedSubclasses());
        registerSubtypes(Outcome.Reading.class.getPermittedSubclasses());
        registerSubtypes(Task.class.getPermittedSubclasses());
        registerSubtypes(Task.Output.class.getPermittedSubclasses());
        registerSubtypes(Outcome.class.getPermittedSubclasses());
        registerSubtypes(Operation.class.getPermittedSubclasses());
        registerSubtypes(FUSED);
        registerSubtypes(LabelStep.class.getPermittedSubclasses());
        setMixInAnnotation(Operation.class, NamedByClass.class);
    }

    /** Lends its annotation to a type in {@code core}, which knows no Jackson. */
    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
    private interface NamedByClass {}
}

package p;

import dev.dcigen.annotations.Pinned;

@Pinned(table = History.class, size = 87, config = "gauges=3,70")
public interface DayHistory {}

package p;

import dev.dcigen.annotations.Pinned;

@Pinned(table = Reading.class, size = 20, config = {"sensors=5", "mast.height=10"})
public interface RoofReading {}

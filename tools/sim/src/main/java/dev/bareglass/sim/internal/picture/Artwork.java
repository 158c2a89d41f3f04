package dev.bareglass.sim.internal.picture;

import dev.bareglass.boards.internal.spec.GlassSpec;
import java.util.List;

/** The outlines of a glass's elements, in their order, within a viewing area. */
public record Artwork(int width, int height, List<List<Polygon>> outlines) {
    public static Artwork of(GlassSpec glass) {
        return SegmentArtwork.of(glass);
    }
}

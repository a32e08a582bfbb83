package org.testcover.dsl.document;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps the last few readings of data files while memory allows, so that typing does not read them again. */
final class FileCache<T> {
    private static final int CAPACITY = 16;
    // A file this new could change again without its time changing.
    private static final long SETTLED_MILLIS = 2_500;

    private final Map<List<Object>, SoftReference<T>> readings =
            Collections.synchronizedMap(new LinkedHashMap<>(CAPACITY, 0.75f, true) {
                private static final long serialVersionUID = 1L;

                @Override
                protected boolean removeEldestEntry(Map.Entry<List<Object>, SoftReference<T>> eldest) {
                    return size() > CAPACITY;
                }
            });

    /** The reading of the file as it is now; {@code options} is whatever else the reading depends on. */
    T get(Path file, Object options, Supplier<T> reader) {
        BasicFileAttributes state;
        try {
            state = Files.readAttributes(file, BasicFileAttributes.class);
        } catch (IOException e) {
            // The reader words the failure.
            return reader.get();
        }
        if (System.currentTimeMillis() - state.lastModifiedTime().toMillis() < SETTLED_MILLIS) {
            return reader.get();
        }
        List<Object> key =
                Arrays.asList(file.toAbsolutePath(), options, state.size(), state.lastModifiedTime(), state.fileKey());
        SoftReference<T> kept = readings.get(key);
        T reading = kept == null ? null : kept.get();
        if (reading == null) {
            reading = reader.get();
            readings.put(key, new SoftReference<>(reading));
        }
        return reading;
    }
}
